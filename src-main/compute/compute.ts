import { setMaxListeners } from 'node:events';
import os from 'node:os';
import type { Scenario } from '../../src-engine/scenario/schema.ts';
import { traceNames } from '../../src-engine/scenario/trace-names.ts';
import { noSeries, type TaskContext, type Workers } from '../../src-engine/tasks.ts';
import type { Spawn } from './messages.ts';
import { Pool } from './pool.ts';
import type { Tasks } from './tasks.ts';

/**
 * Each lane has children of its own, so that none queues behind another: `live` gives the answer as the user types,
 * `view` does what they wait for (charts, previews, imports, exports), and `batch` does runs, on every core.
 */
export type Lane = 'live' | 'view' | 'batch';

function seriesNamedBy(input: unknown): string[] {
  const { seriesId, scenario } = (input ?? {}) as { seriesId?: string; scenario?: Scenario };
  const traces = scenario ? traceNames(scenario) : [];
  return [...new Set(seriesId ? [seriesId, ...traces] : traces)];
}

export class Compute {
  readonly pools: Record<Lane, Pool>;

  constructor(spawn: Spawn, cores = os.availableParallelism()) {
    this.pools = { live: new Pool(spawn, 1), view: new Pool(spawn, 2), batch: new Pool(spawn, cores) };
  }

  workers(lane: Lane, signal: AbortSignal, loadSeries: TaskContext['series'] = noSeries): Workers<Tasks> {
    const pool = this.pools[lane];
    // A run may have any number of tasks waiting on its one signal.
    setMaxListeners(0, signal);
    return {
      count: pool.size,
      run: (name, input, onProgress) =>
        pool.run({ name, input, seriesIds: seriesNamedBy(input), loadSeries, signal, onProgress }) as never,
    };
  }

  close(): void {
    for (const pool of Object.values(this.pools)) pool.close();
  }
}
