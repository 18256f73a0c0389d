import {
  counted,
  formatCount,
  formatPercent,
  formatRate,
  formatSize,
  formatTime,
} from '../../src-engine/scenario/format.ts';
import { growthLimits, type GrowthLimit } from '../../src-engine/studies/growth.ts';
import { isGrowth } from '../../src-engine/studies/growth-fields.ts';
import { QUANTITIES, type QuantityKey, type Unit } from '../../src-engine/studies/quantities.ts';
import type { Reading, StudyPoint } from '../../src-engine/studies/result.ts';
import { placesOf, type Study } from '../../src-engine/studies/study.ts';
import { formatQuantity } from '../format-quantity.ts';
import { coordinateText, quantityTitle, readingAt, sourcesOf, sourceTitle } from '../study-readings.ts';
import { formatEstimate } from './estimate.ts';
import { NONE, type NumberTable, type TitledTable } from './table.ts';

const UNIT_SUFFIXES: Partial<Record<Unit, string>> = { size: ' (b)', rate: ' (b/s)', time: ' (s)', share: ' (share)' };
const withUnit = (title: string, unit: Unit | null) => title + ((unit && UNIT_SUFFIXES[unit]) ?? '');
const MOST_WARNINGS = 12;

const companionHead = ({ axes }: Study) => axes.flatMap(({ companions }) => companions.map(({ label }) => label));

function companionCells(study: Study, { index }: StudyPoint): string[] {
  const places = placesOf(study, index);
  return study.axes.flatMap(({ companions }, which) => companions.map(({ values }) => values[places[which]]));
}

const pointText = ({ axes }: Study, { at }: StudyPoint) => axes.map((axis, which) => coordinateText(axis, at[which]));

function readingText(quantity: QuantityKey, reading: Reading | undefined): string {
  if (!reading) return NONE;
  const { value, low = 0, high = 0 } = reading;
  const { unit } = QUANTITIES[quantity];
  if (value === null) return formatEstimate({ value, low, high });
  // Figures that someone will buy are rounded up.
  if (unit === 'rate') return formatRate(value, 4, 'up');
  if (unit === 'size') return formatSize(value, 4, 'up');
  const format = (x: number) => formatQuantity(unit, x, unit === 'probability' ? 2 : 4);
  return low < high ? `${format(value)} (${format(low)} to ${format(high)})` : format(value);
}

/** A table for each quantity plotted, in words: a row a point, and a column a rule. */
export function studyTables(study: Study, points: StudyPoint[]): TitledTable[] {
  const anyCut = points.some(({ cutShort }) => cutShort);
  return study.settings.plot.flatMap((quantity) => {
    const sources = sourcesOf(study, points, quantity);
    const head = [...study.axes.map(({ label }) => label), ...companionHead(study), ...sources.map(sourceTitle)];
    const rows = points.map((point) => [
      ...pointText(study, point),
      ...companionCells(study, point),
      ...sources.map((method) => readingText(quantity, readingAt(point, quantity, method))),
      ...(anyCut ? [point.cutShort ? 'cut short' : ''] : []),
    ]);
    return sources.length
      ? [{ title: quantityTitle(study, quantity), head: anyCut ? [...head, 'Time limit'] : head, rows }]
      : [];
  });
}

/** Every figure of a study, a row a point. */
export function studyNumbers(study: Study, points: StudyPoint[]): NumberTable {
  const columns = study.settings.plot.flatMap((quantity) =>
    sourcesOf(study, points, quantity).flatMap((method) => {
      const isSimulated = points.some((point) => readingAt(point, quantity, method)?.high !== undefined);
      const parts = isSimulated ? (['value', 'low', 'high'] as const) : (['value'] as const);
      return parts.map((part) => {
        const title = `${quantityTitle(study, quantity)}: ${sourceTitle(method)}${part === 'value' ? '' : `, 95% ${part}`}`;
        return { title: withUnit(title, QUANTITIES[quantity].unit), quantity, method, part };
      });
    }),
  );
  const parameters = study.axes.map(({ label, unit }) => withUnit(label, unit));
  return {
    head: [
      ...parameters,
      ...companionHead(study),
      ...columns.map(({ title }) => title),
      'Verdict',
      'Seed',
      'Cut short',
    ],
    rows: points.map((point) => [
      ...point.at,
      ...companionCells(study, point),
      ...columns.map(({ quantity, method, part }) => readingAt(point, quantity, method)?.[part] ?? null),
      point.verdict,
      point.seed,
      point.cutShort ? 'yes' : 'no',
    ]),
  };
}

function describeLimit({ holdsAt, missesAt }: GrowthLimit): string {
  const [holds, misses] = [holdsAt, missesAt].map((growth) => formatPercent(growth ?? 0));
  if (holdsAt !== null && missesAt !== null) return `The target holds at ${holds} growth, and is missed at ${misses}.`;
  if (holdsAt !== null) return `The target holds at ${holds} growth, and no growth tried was shown to miss it.`;
  if (missesAt === 0) return "The target is missed already, with today's traffic.";
  if (missesAt !== null) return `The target is missed at ${misses} growth, and no less was shown to meet it.`;
  return 'Nothing has shown whether the target holds: where no exact solver applies, that takes simulation.';
}

/** What a study found, or how far it has come, in a sentence or a few. */
export function describeStudy(study: Study, points: StudyPoint[]): string[] {
  const { pointCount, axes, settings } = study;
  const by = settings.by === 'both' ? 'analysis and simulation' : settings.by;
  const done = points.length < pointCount ? `${formatCount(points.length)} of ` : '';
  const other = axes.findLast(({ field }, which) => !isGrowth(field) || (which === 1 && isGrowth(axes[0].field)));
  const limits = (points.length < pointCount ? [] : growthLimits(study, points)).map((limit) =>
    other && limit.at !== undefined
      ? `${other.label} ${coordinateText(other, limit.at)}: ${describeLimit(limit)}`
      : describeLimit(limit),
  );
  return [...limits, `${done}${counted(pointCount, 'point')}, by ${by}.`];
}

/** Each warning once, with the points that it applies to. */
export function studyWarnings(study: Study, points: StudyPoint[]): string[] {
  const where = (some: StudyPoint[]) => {
    if (some.length === points.length) return '';
    const first = pointText(study, some[0]).join(', ');
    return some.length === 1 ? `At ${first}: ` : `At ${first} (and ${formatCount(some.length - 1)} more like it): `;
  };
  const cut = points.filter(({ cutShort }) => cutShort);
  const limit = formatTime(study.settings.simulation.maxTime);
  const cutWarning = `The time limit of ${limit} cut the simulation short, so another run would give other figures. Allow more time, or set a duration.`;
  const byWarning = new Map(cut.length ? [[cutWarning, cut]] : []);
  for (const point of points) {
    for (const warning of point.warnings) byWarning.set(warning, (byWarning.get(warning) ?? []).concat(point));
  }
  const all = [...byWarning].map(([warning, some]) => where(some) + warning);
  const more = all.length - MOST_WARNINGS;
  return more > 1
    ? [...all.slice(0, MOST_WARNINGS), `${formatCount(more)} more warnings are kept with their points.`]
    : all;
}
