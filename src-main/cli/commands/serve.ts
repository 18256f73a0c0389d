import type { Command } from 'commander';
import open from 'open';
import { startWebHost } from '../../web/server.ts';
import { newSession } from '../client.ts';
import { parseIntegerFlag } from '../flags.ts';
import { addCommand } from '../output.ts';

interface Flags {
  port: string;
  open: boolean;
  json?: boolean;
}

async function serve(project: string | undefined, flags: Flags): Promise<void> {
  const port = parseIntegerFlag('--port', flags.port, 0, 65_535);
  const session = newSession();
  try {
    if (project) await session.call('project.openOrCreate', { path: project });
    const host = await startWebHost(session, port);
    const stopped = new Promise((resolve) =>
      ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((name) => process.on(name, resolve)),
    );
    session.compute.pools.live.warmUp();
    console.log(flags.json ? JSON.stringify({ url: host.url }) : host.url);
    console.error('Headroom is running at that address, for this machine alone. Press Ctrl+C to stop it.');
    if (flags.open) await open(host.url).catch(() => console.error('No browser could be opened: paste it into one.'));
    await stopped;
    await host.close();
  } finally {
    session.close();
  }
}

export function serveCommand(program: Command): void {
  addCommand(
    program,
    'serve [project]',
    'run the app in a browser on this machine',
    'serve campus.headroom --port 8123',
  )
    .option('--port <n>', 'the port on 127.0.0.1; 0 takes any that is free', '0')
    .option('--no-open', "print the address, but don't open a browser")
    .action(serve);
}
