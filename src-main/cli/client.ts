import { InputError } from '../../src-engine/input-error.ts';
import type { CallInput, CallName, CallOutput, RunKind, RunOptions, RunResult } from '../../src-shared/api/index.ts';
import { isActive, type RunRequest, type RunSummary } from '../../src-shared/api/runs.ts';
import type { StoredScenario } from '../../src-shared/api/scenarios.ts';
import { forkChild } from '../compute/fork.ts';
import { CallContext } from '../handlers/context.ts';
import { IN_MEMORY } from '../project/database.ts';
import { Session } from '../session.ts';
import { userFolders } from '../user-folders.ts';
import { parseIntegerFlag } from './flags.ts';
import { printWarnings } from './output.ts';
import { withProgressBar } from './progress-bar.ts';

const MAX_WORKERS = 256;

/** The command line's way into main: the same calls and runs as the window's, with progress on stderr. */
export class Client {
  readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>> {
    return withProgressBar((progress) =>
      this.session.call(name, input, new CallContext(this.session, undefined, progress)),
    );
  }

  async loadScenario(path: string): Promise<StoredScenario> {
    const scenario = await this.call('scenarios.importFile', { path });
    printWarnings(scenario.warnings);
    return scenario;
  }

  run<Kind extends RunKind>(scenarioId: number, kind: Kind, options: RunOptions<Kind>): Promise<RunResult<Kind>> {
    return withProgressBar(async (progress) => {
      const ended = Promise.withResolvers<RunSummary>();
      const unsubscribe = this.session.subscribe((event) => {
        if (event.type === 'run-progress') progress(event.progress.fraction, event.progress.message);
        if (event.type === 'run' && !isActive(event.run)) ended.resolve(event.run);
      });
      try {
        const { id } = await this.session.call('runs.start', { scenarioId, kind, options } as RunRequest);
        const { status, error } = await ended.promise;
        if (status === 'refused') throw new InputError(error ?? '');
        if (status !== 'done') throw new Error(error ?? `The run was ${status}.`);
        return (await this.session.call('runs.get', { id })).result as RunResult<Kind>;
      } finally {
        unsubscribe();
      }
    });
  }
}

export function newSession(workers?: string): Session {
  const cores = workers === undefined ? undefined : parseIntegerFlag('--workers', workers, 1, MAX_WORKERS);
  return new Session({ spawn: forkChild(), folders: userFolders(), cores });
}

/** Runs one command on a project that lives in memory. `workers` is the text of `--workers`. */
export async function withClient(workers: string | undefined, work: (client: Client) => Promise<void>): Promise<void> {
  const session = newSession(workers);
  try {
    session.openProject(IN_MEMORY, 'create');
    await work(new Client(session));
  } finally {
    session.close();
  }
}
