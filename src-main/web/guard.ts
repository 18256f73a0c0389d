import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Why a request is refused, if it is. Host stops DNS rebinding, Origin other sites, and the token other users. */
export function refusal(request: IncomingMessage, url: URL, token: string): string | undefined {
  const { host, origin } = request.headers;
  const port = request.socket.localPort;
  if (host !== `127.0.0.1:${port}` && host !== `localhost:${port}`) return 'Headroom answers only at 127.0.0.1.';
  if (origin !== undefined && origin !== `http://${host}`) return 'Headroom answers only its own page.';
  // The page's scripts, styles and fonts are the same for everyone, and a browser can't add a token to them.
  if (url.pathname.startsWith('/assets/')) return undefined;
  if (isToken(url.searchParams.get('token') ?? '', token)) return undefined;
  return 'This address lacks the current token. Open the whole address that Headroom printed when it started.';
}
