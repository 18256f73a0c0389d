import { Cancelled } from '../../src-shared/failure.ts';
import type { CallOptions } from '../host/index.ts';

/** A long call that the user starts, and that ends with its component. Create it while a component initialises. */
export class Work {
  progress = $state.raw<{ fraction?: number; message?: string }>();
  fault = $state<string>();
  #controller?: AbortController;

  constructor() {
    $effect(() => () => this.cancel());
  }

  get running(): boolean {
    return this.progress !== undefined;
  }

  /** `action` passes its options on to the call. */
  async run(action: (options: CallOptions) => Promise<unknown>): Promise<void> {
    if (this.running) return;
    const { signal } = (this.#controller = new AbortController());
    const onProgress = (fraction: number, message?: string) => {
      if (!signal.aborted) this.progress = { fraction, message };
    };
    this.progress = {};
    this.fault = undefined;
    try {
      await action({ signal, onProgress });
    } catch (error) {
      if (!(error instanceof Cancelled)) this.fault = (error as Error).message;
    }
    if (!signal.aborted) this.progress = undefined;
  }

  cancel(): void {
    this.#controller?.abort();
    this.progress = undefined;
  }
}
