import { isGrowth } from './growth-fields.ts';
import type { Coordinate, StudyPoint } from './result.ts';
import { growthAt, type Study } from './study.ts';

/** Where the target is lost as traffic grows. The limit lies between the two growths. */
export interface GrowthLimit {
  /** The other parameter's value, if there is one. */
  at?: Coordinate;
  /** The most growth that was shown to meet the target, short of any that missed it. */
  holdsAt: number | null;
  /** The least that was shown to miss it. */
  missesAt: number | null;
}

function limitOf(judged: { growth: number; verdict: StudyPoint['verdict'] }[]): GrowthLimit {
  const growths = (wanted: string) => judged.filter(({ verdict }) => verdict === wanted).map(({ growth }) => growth);
  const missesAt = Math.min(...growths('unsafe'));
  const holdsAt = Math.max(...growths('safe').filter((growth) => growth < missesAt));
  return { holdsAt: holdsAt > -Infinity ? holdsAt : null, missesAt: missesAt < Infinity ? missesAt : null };
}

/** One limit for each value of the other parameter; none unless the study varies growth. */
export function growthLimits(study: Study, points: StudyPoint[]): GrowthLimit[] {
  const which = study.axes.findIndex(({ field }) => isGrowth(field));
  if (which < 0) return [];
  const judge = ({ index, verdict }: StudyPoint) => ({
    growth: growthAt(study, index, study.axes[which].field),
    verdict,
  });
  const other = study.axes[1 - which];
  if (!other) return [limitOf(points.map(judge))];
  return other.values.map((at) => ({
    at,
    ...limitOf(points.filter((point) => point.at[1 - which] === at).map(judge)),
  }));
}
