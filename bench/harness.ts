/** One measured figure. Speeds are ratios within one run, so they hold on any machine. */
export interface Figure {
  name: string;
  value: number;
  unit?: string;
  atLeast?: number;
  atMost?: number;
  /** The raw timings behind it. */
  detail?: string;
}

/** A peer that isn't installed, and the command that installs it. */
export interface MissingPeer {
  name: string;
  install: string;
}

/** What each `*.bench.ts` file exports by default. */
export type Benchmark = () => AsyncGenerator<Figure | MissingPeer>;

/** The least of several timings, after one to warm up: noise only ever adds time. */
export async function bestSeconds(work: () => unknown, repeats = 3): Promise<number> {
  await work();
  let best = Infinity;
  for (let i = 0; i < repeats; i++) {
    const started = performance.now();
    await work();
    best = Math.min(best, (performance.now() - started) / 1000);
  }
  return best;
}
