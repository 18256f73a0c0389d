import type { Reply } from '../../src-shared/api/protocol.ts';
import type { FileDialog } from '../../src-shared/desktop-bridge.ts';
import { Cancelled, fromFailure } from '../../src-shared/failure.ts';
import type { Host } from './host.ts';

function pickFile({ filters }: FileDialog): Promise<File | undefined> {
  const extensions = filters.flatMap((filter) => filter.extensions);
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: extensions.includes('*') ? '' : extensions.map((extension) => `.${extension}`).join(),
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

export function webHost(): Host {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const address = (route: string, query = {}) => `/api/${route}?${new URLSearchParams({ token, ...query })}`;
  const events = new EventSource(address('events'));

  async function post(url: string, body?: BodyInit, signal?: AbortSignal): Promise<Reply> {
    try {
      return await (await fetch(url, { method: 'POST', body, signal })).json();
    } catch {
      throw signal?.aborted ? new Cancelled() : new Error("Headroom isn't answering: start it again.");
    }
  }

  async function temporaryPath(route: string, name: string, body?: File): Promise<string> {
    const reply = await post(address(route, { name }), body);
    if ('failure' in reply) throw fromFailure(reply.failure);
    return String(reply.output);
  }

  const pathOf = (file: File) => temporaryPath('upload', file.name, file);

  return {
    call: (request, signal) => post(address('call'), JSON.stringify(request), signal),
    onEvent: (listener) => events.addEventListener('message', ({ data }) => listener(JSON.parse(data))),
    onCommand: () => {},
    onConnection(listener) {
      events.addEventListener('open', () => listener(true));
      events.addEventListener('error', () => listener(false));
    },
    async chooseFile(dialog) {
      const file = await pickFile(dialog);
      return file ? pathOf(file) : null;
    },
    pathOf,
    async saveFile({ suggestedName }, write) {
      const path = await temporaryPath('reserve', suggestedName);
      const { beside = [] } = ((await write(path)) ?? {}) as { beside?: string[] };
      for (const file of [path, ...beside]) {
        Object.assign(document.createElement('a'), { href: address('download', { path: file }), download: '' }).click();
      }
      return true;
    },
  };
}
