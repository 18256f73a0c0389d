import { SWEPT_LOADS, type LoadSweep } from '../../src-engine/satellite/load-sweep.ts';
import type { MostTerminals, TerminalLimit } from '../../src-engine/satellite/most-terminals.ts';
import { variantLabel, type Variant } from '../../src-engine/satellite/variants.ts';
import { counted, formatCount, formatPercent, formatTime } from '../../src-engine/scenario/format.ts';
import type { LabelledCurve } from '../figures/satellite.ts';
import { formatLoss, formatMeanDelay } from './satellite.ts';
import { NONE, orNone, type TextTable } from './table.ts';

export function describeThreshold(variants: Variant[], threshold: number): string {
  const isUsed = variants.some(({ scheduler }) => scheduler === 'threshold');
  return isUsed ? `The threshold is ${counted(threshold, 'cell')} a frame for each real-time class.` : '';
}

/** An overloaded point needs no warning: its curve ends there. */
export function sweepWarnings({ curves }: LoadSweep): string[] {
  return curves.flatMap((curve) => [
    ...(curve.notApplicable ? [`${variantLabel(curve)}: some loads are left out, since ${curve.notApplicable}.`] : []),
    ...curve.points.flatMap(({ overloaded, warnings }) => (overloaded ? [] : warnings)),
  ]);
}

/** A row for each curve and a column for each load. A whole number of terminals may pass the load a little. */
export function lossTable(curves: LabelledCurve[]): TextTable {
  return {
    head: ['Real-time loss at a load of', ...SWEPT_LOADS.map((share) => formatPercent(share))],
    rows: curves.map(({ label, points }) => [
      label,
      ...SWEPT_LOADS.map((share) => formatLoss(points.find(({ load }) => load >= 0.999 * share)?.loss ?? null)),
    ]),
  };
}

/** Each curve's figures at each load. */
export function loadTable(curves: LabelledCurve[], curveTitle: string): TextTable {
  return {
    head: [curveTitle, 'Terminals', 'Load', 'Real-time loss', 'Mean delay', '99% delay', 'Utilization'],
    rows: curves.flatMap(({ label, points }) =>
      points.map((result) => [
        label,
        formatCount(result.terminals),
        formatPercent(result.load),
        formatLoss(result.loss),
        formatMeanDelay(result),
        orNone(result.delay?.p99, formatTime),
        formatPercent(result.utilization),
      ]),
    ),
  };
}

const LIMITS = { loss: 'lose too much', delay: 'are too slow', frame: "don't fit the frame" };

/** Whether numbers are left between the most shown to fit and the fewest shown not to. */
const isOpen = ({ terminals, tooMany, notApplicable }: Omit<TerminalLimit, 'result'>) =>
  !notApplicable && tooMany > terminals + 1;

function describeLimit(limit: TerminalLimit): string {
  const { terminals, tooMany, limitedBy, notApplicable } = limit;
  if (notApplicable) return notApplicable;
  if (tooMany === 1) return limitedBy === 'frame' ? 'Not even one fits' : `Even one misses the ${limitedBy} target`;
  const [first, last] = [terminals + 1, tooMany - 1].map(formatCount);
  const between = first === last ? first : `${first} to ${last}`;
  const undecided = isOpen(limit) ? `; ${between} undecided` : '';
  return `${formatCount(tooMany)} ${LIMITS[limitedBy]}${undecided}`;
}

export function mostTerminalsTable({ limits }: MostTerminals): TextTable {
  return {
    head: ['Scheduler and requests', 'Terminals', 'Load', 'Real-time loss', 'Mean delay', 'Why no more'],
    rows: limits.map(({ result, ...limit }) => [
      variantLabel(limit),
      limit.notApplicable || (!result && isOpen(limit)) ? NONE : formatCount(limit.terminals),
      ...(result ? [formatPercent(result.load), formatLoss(result.loss), formatMeanDelay(result)] : [NONE, NONE, NONE]),
      describeLimit({ result, ...limit }),
    ]),
  };
}

export function describeMostTerminals({ limits }: MostTerminals): string {
  const [best] = limits.toSorted((a, b) => b.terminals - a.terminals);
  if (!best?.terminals) {
    const advice = limits.some(isOpen) ? ' Raise the time limit in the simulation settings to decide the rest.' : '';
    return `No number of terminals was shown to meet the targets.${advice}`;
  }
  const variant = `the ${best.scheduler} scheduler and ${best.requests} requests`;
  return `The transponder carries ${counted(best.terminals, 'terminal')} within the targets, with ${variant}.`;
}
