import { InputError } from '../src-engine/input-error.ts';
import type { CallInput, CallName, CallOutput } from '../src-shared/api/index.ts';
import type { ProjectInfo } from '../src-shared/api/projects.ts';
import type { AppEvent, Reply, Request } from '../src-shared/api/protocol.ts';
import { toFailure } from '../src-shared/failure.ts';
import { Compute } from './compute/compute.ts';
import type { Spawn } from './compute/messages.ts';
import { explainFileError } from './file-errors.ts';
import { CallContext } from './handlers/context.ts';
import { handlers, runKinds } from './handlers/index.ts';
import { IN_MEMORY, type OpenMode } from './project/database.ts';
import { Project } from './project/project.ts';
import { RecentProjects } from './project/recent.ts';
import { RunQueue } from './runs/queue.ts';
import type { UserFolders } from './user-folders.ts';

interface SessionOptions {
  spawn: Spawn;
  folders: UserFolders;
  cores?: number;
}

/** Main, whichever host it runs in: the open project, the compute children, the runs, and the calls that use them. */
export class Session {
  readonly folders: UserFolders;
  readonly compute: Compute;
  readonly recent: RecentProjects;
  private open?: { project: Project; runs: RunQueue };
  private readonly listeners = new Set<(event: AppEvent) => void>();
  private readonly calls = new Map<string, AbortController>();

  constructor({ spawn, folders, cores }: SessionOptions) {
    this.folders = folders;
    this.compute = new Compute(spawn, cores);
    this.recent = new RecentProjects(folders.settings);
  }

  get projectInfo(): ProjectInfo | null {
    return this.open?.project.info ?? null;
  }

  get project(): Project {
    return this.opened().project;
  }

  get runs(): RunQueue {
    return this.opened().runs;
  }

  /** The project that was open stays open if the new one is refused. */
  openProject(file: string, mode: OpenMode): ProjectInfo {
    const project = new Project(file, mode);
    this.release();
    this.open = { project, runs: new RunQueue(project, this.compute, runKinds, (event) => this.emit(event)) };
    if (file !== IN_MEMORY && mode !== 'read') this.recent.add(file);
    this.emit({ type: 'project', project: project.info });
    return project.info;
  }

  closeProject(): void {
    this.release();
    this.emit({ type: 'project', project: null });
  }

  subscribe(listener: (event: AppEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  emit(event: AppEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  async call<Name extends CallName>(
    name: Name,
    input: CallInput<Name>,
    context = new CallContext(this),
  ): Promise<CallOutput<Name>> {
    try {
      return (await handlers[name](input as never, context)) as CallOutput<Name>;
    } catch (error) {
      throw error instanceof Error && error.name === 'SqliteError'
        ? explainFileError(error, this.projectInfo?.path ?? 'The project')
        : error;
    }
  }

  /** A call from a window. Never rejects. */
  async answer({ id, name, input }: Request): Promise<Reply> {
    const controller = new AbortController();
    this.calls.set(id, controller);
    const context = new CallContext(this, controller.signal, (fraction, message) =>
      this.emit({ type: 'call-progress', callId: id, fraction, message }),
    );
    try {
      if (!Object.hasOwn(handlers, name)) throw new InputError(`Headroom has no call named ${name}.`);
      return { output: (await this.call(name as CallName, input as never, context)) ?? null };
    } catch (error) {
      return { failure: toFailure(error) };
    } finally {
      this.calls.delete(id);
    }
  }

  cancelCall(id: string): void {
    this.calls.get(id)?.abort();
  }

  close(): void {
    this.release();
    this.compute.close();
  }

  private opened() {
    if (!this.open) throw new InputError('No project is open.');
    return this.open;
  }

  private release(): void {
    for (const controller of this.calls.values()) controller.abort();
    this.open?.runs.close();
    this.open?.project.close();
    this.open = undefined;
  }
}
