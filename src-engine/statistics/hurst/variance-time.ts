import { decline, type OrDeclined } from '../../declined.ts';
import { fitLine } from '../../numerics/line-fit.ts';
import type { Series } from '../series.ts';
import { varianceTimeCurve } from '../windows.ts';

const CORRECTION_PASSES = 20;

interface VarianceTimeFit {
  hurst: number;
  /** Var A(t) ≈ varianceAtOneSecond · t^{2H}, in bits². */
  varianceAtOneSecond: number;
  /** The shortest and longest windows of the fit. */
  fromSlots: number;
  toSlots: number;
}

/** H from the growth of Var A(t), over windows from the fifth root of the series' length to a thirty-second of it. */
export function varianceTimeHurst(series: Series): OrDeclined<VarianceTimeFit> {
  const length = series.bits.length;
  const usable = varianceTimeCurve(series).filter(({ windows }) => windows >= 32);
  const curve = usable.filter(({ slots }, octave) => slots >= length ** 0.2 || octave >= usable.length - 4);
  if (curve.length < 3) return decline('the runs between gaps are too short');
  if (curve.some(({ variance }) => variance === 0)) return decline('the series repeats exactly');

  let [hurst, intercept] = [0.5, 0];
  for (let pass = 0; pass < CORRECTION_PASSES; pass++) {
    // Measuring from the series' own mean hides a share of each variance that grows with H.
    const hidden = (slots: number) => (slots / length) ** (2 - 2 * Math.min(hurst, 0.9));
    const line = fitLine(
      curve.map(({ slots, variance, windows }) => ({
        x: Math.log(slots * series.slotSeconds),
        y: Math.log(variance / (1 - hidden(slots))),
        weight: windows,
      })),
    );
    [hurst, intercept] = [line.slope / 2, line.intercept];
  }
  const [fromSlots, toSlots] = [curve[0].slots, curve[curve.length - 1].slots];
  return { hurst, varianceAtOneSecond: Math.exp(intercept), fromSlots, toSlots };
}
