import type { CallInput, CallName, CallOutput } from '../../src-shared/api/index.ts';
import type { AppEvent } from '../../src-shared/api/protocol.ts';
import type { DesktopBridge } from '../../src-shared/desktop-bridge.ts';
import { fromFailure } from '../../src-shared/failure.ts';
import { desktopHost } from './desktop.ts';
import { webHost } from './web.ts';

/** Present in the Electron window alone. */
export const bridge = (window as { headroom?: DesktopBridge<File> }).headroom;
export const host = bridge ? desktopHost(bridge) : webHost();

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (fraction: number, message?: string) => void;
}

const listeners = new Set<(event: AppEvent) => void>();
host.onEvent((event) => listeners.forEach((listener) => listener(event)));

/** Returns the way to stop listening. */
export function onEvent(listener: (event: AppEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Calls main. Rejects with an InputError for the user's faults, and with Cancelled once `signal` is aborted. */
export async function call<Name extends CallName>(
  name: Name,
  ...[input, options = {}]: CallInput<Name> extends undefined ? [] : [CallInput<Name>, CallOptions?]
): Promise<CallOutput<Name>> {
  const id = crypto.randomUUID();
  const stopListening = onEvent((event) => {
    if (event.type === 'call-progress' && event.callId === id) options.onProgress?.(event.fraction, event.message);
  });
  try {
    // Through JSON, since IPC can't clone Svelte's proxies.
    const reply = await host.call(JSON.parse(JSON.stringify({ id, name, input })), options.signal);
    if ('failure' in reply) throw fromFailure(reply.failure);
    return reply.output as CallOutput<Name>;
  } finally {
    stopListening();
  }
}
