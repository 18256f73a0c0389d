import { SvelteMap } from 'svelte/reactivity';
import type { Ranking } from '../../src-engine/fitting/rank.ts';
import type { SeriesInput } from '../../src-engine/statistics/tasks.ts';
import { call } from '../host/index.ts';
import { Work } from '../state/work.svelte.ts';

/** Outlives the screen, so that a user can try one model in a scenario and come back for another. */
const rankings = new SvelteMap<string, Ranking>();

/** Fitting every model to the window on show. It stops when that window changes. Create it while a component initialises. */
export class Fitting {
  readonly work = new Work();
  readonly #input: () => SeriesInput | null;

  constructor(input: () => SeriesInput | null) {
    this.#input = input;
    const subject = $derived(JSON.stringify(input()));
    $effect(() => {
      void subject;
      return () => this.work.cancel();
    });
  }

  get ranking(): Ranking | undefined {
    return rankings.get(JSON.stringify(this.#input()));
  }

  async start(): Promise<void> {
    const input = this.#input();
    if (!input || this.ranking) return;
    await this.work.run(async (listeners) =>
      rankings.set(JSON.stringify(input), await call('measure.fit', input, listeners)),
    );
  }
}
