import type { SimulationProgress } from '../../src-engine/simulation/result.ts';
import type { RunProgress, Settling } from '../../src-shared/api/runs.ts';

const REPORT_INTERVAL_SECONDS = 0.15;
const MAX_SETTLING_POINTS = 200;

/** Follows one run's progress: passes on a few reports a second, and remembers how its estimate settled. */
export class Tracker {
  private readonly startedMs = performance.now();
  private readonly publish: (progress: RunProgress) => void;
  private publishedSeconds = -Infinity;
  private settling: Settling = [];
  private partial: unknown;

  constructor(publish: (progress: RunProgress) => void) {
    this.publish = publish;
  }

  record(progress: SimulationProgress<unknown>): void {
    this.partial = progress.partial ?? this.partial;
    const { elapsedSeconds } = this.soFar();
    if (progress.estimate) this.settling.push({ seconds: elapsedSeconds, ...progress.estimate });
    if (this.settling.length > MAX_SETTLING_POINTS) this.settling = this.settling.filter((_, i) => i % 2 === 0);
    if (elapsedSeconds - this.publishedSeconds < REPORT_INTERVAL_SECONDS) return;
    this.publishedSeconds = elapsedSeconds;
    this.publish({ ...progress, partial: this.partial, elapsedSeconds, settling: this.settling });
  }

  soFar() {
    const elapsedSeconds = (performance.now() - this.startedMs) / 1000;
    return { elapsedSeconds, result: this.partial, settling: this.settling };
  }
}
