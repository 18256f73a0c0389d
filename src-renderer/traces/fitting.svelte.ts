import { SvelteMap } from 'svelte/reactivity';
import type { Ranking } from '../../src-engine/fitting/rank.ts';
import type { SeriesInput } from '../../src-engine/statistics/tasks.ts';
import { call } from '../host/index.ts';

/** Outlives the screen, so that a user can try one model in a scenario and come back for another. */
const rankings = new SvelteMap<string, Ranking>();

/** Fitting every model to the window on show. It stops when that window changes. Create it while a component initialises. */
export class Fitting {
  progress = $state.raw<{ fraction: number; message?: string }>();
  readonly #input: () => SeriesInput | null;
  #controller?: AbortController;

  constructor(input: () => SeriesInput | null) {
    this.#input = input;
    const subject = $derived(JSON.stringify(input()));
    $effect(() => {
      void subject;
      return () => this.cancel();
    });
  }

  get running(): boolean {
    return this.progress !== undefined;
  }

  get ranking(): Ranking | undefined {
    return rankings.get(JSON.stringify(this.#input()));
  }

  async start(): Promise<void> {
    const input = this.#input();
    if (!input || this.running || this.ranking) return;
    const { signal } = (this.#controller = new AbortController());
    const onProgress = (fraction: number, message?: string) =>
      !signal.aborted && (this.progress = { fraction, message });
    onProgress(0);
    try {
      rankings.set(JSON.stringify(input), await call('measure.fit', input, { signal, onProgress }));
    } finally {
      if (!signal.aborted) this.progress = undefined;
    }
  }

  cancel(): void {
    this.#controller?.abort();
    this.progress = undefined;
  }
}
