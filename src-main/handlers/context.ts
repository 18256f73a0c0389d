import type { Scenario } from '../../src-engine/scenario/schema.ts';
import type { ProgressListener, Workers } from '../../src-engine/tasks.ts';
import type { Lane } from '../compute/compute.ts';
import type { Tasks } from '../compute/tasks.ts';
import { bindScenario } from '../project/bind.ts';
import type { Project } from '../project/project.ts';
import type { Session } from '../session.ts';

/** What a handler may use to answer one call. */
export class CallContext {
  readonly session: Session;
  readonly signal: AbortSignal;
  readonly progress: ProgressListener;

  constructor(session: Session, signal = new AbortController().signal, progress: ProgressListener = () => {}) {
    this.session = session;
    this.signal = signal;
    this.progress = progress;
  }

  get project(): Project {
    return this.session.project;
  }

  bind(document: unknown): Scenario {
    return bindScenario(document, this.project);
  }

  /** Children that stop when the caller cancels. */
  workers(lane: Lane): Workers<Tasks> {
    return this.session.compute.workers(lane, this.signal, (id) => this.project.traces.series(id));
  }
}

/** The implementation of one part of the API. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (input: infer Input) => infer Output
    ? (input: Input, context: CallContext) => Output | Promise<Output>
    : never;
};
