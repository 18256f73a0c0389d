import type { Workers } from '../tasks.ts';
import type { PlannedPoint } from './plan.ts';
import type { StudyPoint } from './result.ts';
import type { StudySettings } from './study.ts';
import type { pointTasks } from './tasks.ts';

interface PointListener {
  /** Called as each point finishes, in whatever order that is. */
  keep(point: StudyPoint): void;
  /** How far these points have come, those under way included. */
  progress(fraction: number): void;
}

/** Works out points in order, one on each worker. */
export async function runPoints(
  planned: PlannedPoint[],
  settings: StudySettings,
  workers: Workers<typeof pointTasks>,
  { keep, progress }: PointListener,
): Promise<void> {
  const waiting = planned.toReversed();
  const underWay = new Map<number, number>();
  let finished = 0;
  const report = () => progress([...underWay.values()].reduce((a, b) => a + b, finished) / planned.length);

  async function work(): Promise<void> {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { index } = next;
      const point = await workers.run('studyPoint', { ...next, settings }, (fraction) => {
        underWay.set(index, Math.max(fraction, underWay.get(index) ?? 0));
        report();
      });
      underWay.delete(index);
      finished++;
      keep(point);
      report();
    }
  }

  try {
    await Promise.all(Array.from({ length: workers.count }, work));
  } finally {
    waiting.length = 0;
  }
}
