import { decline, isDeclined, type Declined, type OrDeclined } from '../../declined.ts';
import type { TrafficClass } from '../../scenario/multiplex.ts';
import type { Source } from '../../sources/source.ts';

type Amount = 'peakBps' | 'rateVariance' | 'gamma';
type Curve = 'effectiveBandwidth' | 'workLogMgf' | 'rateLogMgf';
type CurveOf<Name extends Curve> = Exclude<Source[Name], Declined>;

export function declineClass({ name }: { name: string }, clause: string): Declined {
  return decline(`${name} ${clause}.`);
}

/** A property that adds up over independent sources, or the reason of the first class that lacks it. */
export function totalOf(classes: TrafficClass[], name: Amount): OrDeclined<number> {
  let total = 0;
  for (const trafficClass of classes) {
    const amount = trafficClass.source[name];
    if (isDeclined(amount)) return declineClass(trafficClass, amount.notApplicable);
    total += trafficClass.count * amount;
  }
  return total;
}

/** As `totalOf`, for a property that is a function. */
export function totalCurveOf<Name extends Curve>(
  classes: (Omit<TrafficClass, 'source'> & { source: Pick<Source, Name> })[],
  name: Name,
): OrDeclined<CurveOf<Name>> {
  const terms: { count: number; curve: (s: number, seconds: number) => number }[] = [];
  for (const trafficClass of classes) {
    const curve: Source[Curve] = trafficClass.source[name];
    if (isDeclined(curve)) return declineClass(trafficClass, curve.notApplicable);
    terms.push({ count: trafficClass.count, curve });
  }
  const total = (s: number, seconds: number) =>
    terms.reduce((sum, { count, curve }) => sum + count * curve(s, seconds), 0);
  return total as CurveOf<Name>;
}
