import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { z } from 'zod';
import { InputError } from '../../src-engine/input-error.ts';
import { toFailure } from '../../src-shared/failure.ts';
import { CONTENT_SECURITY_POLICY } from '../content-security.ts';
import { RENDERER_FOLDER } from '../paths.ts';
import type { Session } from '../session.ts';
import { refusal } from './guard.ts';
import { Transfers } from './transfers.ts';

const MAX_CALL_BYTES = 64e6;
const requestSchema = z.object({ id: z.string(), name: z.string(), input: z.unknown().optional() });

type Route = (request: IncomingMessage, response: ServerResponse, query: (name: string) => string) => unknown;

interface WebHost {
  url: string;
  close(): Promise<void>;
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  if (!(Number(request.headers['content-length']) <= MAX_CALL_BYTES)) {
    throw new InputError('A call needs a Content-Length of at most 64 MB.');
  }
  return JSON.parse(Buffer.concat(await request.toArray()).toString());
}

function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
}

function routesOf(session: Session, transfers: Transfers): Record<string, Route> {
  return {
    async 'POST /api/call'(request, response) {
      const call = requestSchema.parse(await readJson(request));
      // A window cancels a call by hanging up.
      response.on('close', () => session.cancelCall(call.id));
      const reply = await session.answer(call);
      sendJson(response, 'failure' in reply ? { failure: transfers.withoutFolders(reply.failure) } : reply);
    },
    'GET /api/events'(_, response) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      const unsubscribe = session.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`));
      response.on('close', unsubscribe);
    },
    'POST /api/upload': async (request, response, query) =>
      sendJson(response, { output: await transfers.receive(query('name'), request) }),
    'POST /api/reserve': async (_, response, query) =>
      sendJson(response, { output: await transfers.reserve(query('name')) }),
    'GET /api/download': (_, response, query) => transfers.send(query('path'), response),
  };
}

/** Serves the app to a browser on this machine alone. Port 0 takes any that is free. */
export async function startWebHost(session: Session, port = 0, assetsFolder = RENDERER_FOLDER): Promise<WebHost> {
  const token = randomBytes(24).toString('base64url');
  const transfers = new Transfers();
  const routes = routesOf(session, transfers);
  // Lists the folder once, and serves only what it found there.
  const serveAsset = sirv(assetsFolder, { etag: true });

  const server = http.createServer(async (request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Referrer-Policy', 'no-referrer');
    response.setHeader('Cache-Control', 'no-cache');
    try {
      const url = new URL(request.url ?? '/', 'http://127.0.0.1');
      const reason = refusal(request, url, token);
      if (reason) return void response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' }).end(reason);
      const route = routes[`${request.method} ${url.pathname}`];
      if (route) await route(request, response, (name) => url.searchParams.get(name) ?? '');
      else serveAsset(request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else sendJson(response, { failure: toFailure(error) }, 400);
    }
  });
  // Large captures take longer to upload than Node allows by default.
  server.requestTimeout = 0;

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const taken = error.code === 'EADDRINUSE' || error.code === 'EACCES';
    throw taken ? new InputError(`${port} is in use or reserved: choose another, or leave it out`, '--port') : error;
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await transfers.removeAll();
    },
  };
}
