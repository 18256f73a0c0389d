import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { CONTENT_SECURITY_POLICY } from '../content-security.ts';

export const SCHEME = 'headroom';
export const APP_URL = `${SCHEME}://app/`;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Answers the app's own scheme with the page and its assets, and nothing else. */
export async function serveAsset(url: string, folder: string): Promise<Response> {
  const name = url === APP_URL ? 'index.html' : url.slice(APP_URL.length);
  const isAsset = url.startsWith(APP_URL) && /^(index\.html|assets\/[\w-][\w.-]*)$/.test(name);
  const body = isAsset ? await readFile(path.join(folder, name)).catch(() => null) : null;
  if (!body) return new Response('Not found', { status: 404 });
  const type = CONTENT_TYPES[path.extname(name)] ?? 'application/octet-stream';
  return new Response(body, { headers: { 'Content-Type': type, 'Content-Security-Policy': CONTENT_SECURITY_POLICY } });
}
