import { targetOf } from '../../src-engine/scenario/multiplex.ts';
import type { StudyAxis } from '../../src-engine/studies/axes.ts';
import { QUANTITIES, type QuantityKey } from '../../src-engine/studies/quantities.ts';
import { SIMULATION, type Reading, type StudyPoint } from '../../src-engine/studies/result.ts';
import { placesOf, type Study } from '../../src-engine/studies/study.ts';
import { coordinateText, quantityTitle, readingAt, sourcesOf, sourceTitle } from '../study-readings.ts';
import { targetGuide } from './estimates.ts';
import type { Axis, Figure, FigureSeries, Guide, Point } from './figure.ts';

/** A log axis of probability reaches at most this far below the target. */
const DECADES_BELOW_TARGET = 6;
const END_MARGIN = 0.015;

function parameterAxis({ label, unit, log, values }: StudyAxis): Axis {
  if (!unit) return { label, quantity: 'count', names: values.map(String) };
  if (values.length === 1) return { label, quantity: unit };
  // The axis keeps its span while the points fill it, with room for the markers at its ends.
  const [least, most] = [Math.min(...values.map(Number)), Math.max(...values.map(Number))];
  const margin = log ? (most / least) ** END_MARGIN : (most - least) * END_MARGIN;
  const [min, max] = log ? [least / margin, most * margin] : [least - margin, most + margin];
  return { label, quantity: unit, log, min, max };
}

const position = (axis: StudyAxis, place: number) => (axis.unit ? Number(axis.values[place]) : place);

const valueOf = (reading: Reading | undefined) => (reading?.high === 0 ? 0 : (reading?.value ?? null));

/** The charts of one quantity. */
class QuantityCharts {
  private readonly study: Study;
  private readonly quantity: QuantityKey;
  private readonly points: StudyPoint[];
  private readonly byIndex: Map<number, StudyPoint>;

  constructor(study: Study, points: StudyPoint[], quantity: QuantityKey) {
    this.study = study;
    this.quantity = quantity;
    this.points = points;
    this.byIndex = new Map(points.map((point) => [point.index, point]));
  }

  figures(): Figure[] {
    const { study } = this;
    const sources = sourcesOf(study, this.points, this.quantity);
    const [, second] = study.axes;
    if (sources.length === 0) return [];
    if (!second) return [this.curves(sources.map((method) => this.series(method, 0, sourceTitle(method), method)))];
    sources.sort((a, b) => Number(b === 'exact') - Number(a === 'exact'));
    if (study.settings.chart === 'heat-map') return sources.map((method) => this.heatMap(method, second));

    const family = (method: string, suffix = '') =>
      second.values.map((value, row) => this.series(method, row, coordinateText(second, value) + suffix, row));
    const rules = sources.filter((method) => method !== SIMULATION);
    if (rules.length === 0) return [this.curves(family(SIMULATION), SIMULATION)];
    if (!sources.includes(SIMULATION)) return rules.map((method) => this.curves(family(method), method));
    return rules.map((method) => {
      // Markers are kept for the simulated points, which lie on or near the rule's curves.
      const curves = family(method).map((series): FigureSeries => ({ ...series, draw: 'path' }));
      const figure = this.curves([...curves, ...family(SIMULATION, ', simulated')], method);
      return { ...figure, title: `${figure.title}, and simulated` };
    });
  }

  private series(method: string, row: number, label: string, style: string | number): FigureSeries {
    const [first] = this.study.axes;
    const points = first.values.map((_, place): Point => {
      const reading = readingAt(this.byIndex.get(row * first.values.length + place), this.quantity, method);
      const interval = reading?.value != null && reading.high !== undefined && { low: reading.low, high: reading.high };
      return { x: position(first, place), y: valueOf(reading), ...interval };
    });
    const besideRules = method === SIMULATION && sourcesOf(this.study, this.points, this.quantity).length > 1;
    return {
      label,
      style,
      draw: besideRules || !first.unit ? 'points' : 'line',
      points: points.sort((a, b) => a.x - b.x),
    };
  }

  private title(method?: string): string {
    const title = quantityTitle(this.study, this.quantity);
    return method ? `${title}: ${sourceTitle(method)}` : title;
  }

  private valueAxis(values: (number | null | undefined)[]): Axis {
    const { unit } = QUANTITIES[this.quantity];
    const { probability } = targetOf(this.study.scenario);
    const label = this.title();
    if (unit !== 'probability')
      return { label, quantity: unit, ...(unit === 'share' || unit === 'count' ? { min: 0 } : {}) };
    const floor = 10 ** (Math.floor(Math.log10(probability)) - DECADES_BELOW_TARGET);
    const reachesOne = values.some((value) => value && value > 0.3);
    const isDeep = values.some((value) => value && value < floor) && values.some((value) => value && value > floor);
    return { label, quantity: unit, log: true, ...(isDeep && { min: floor }), ...(reachesOne && { max: 1 }) };
  }

  private guides(): Guide[] {
    const { scenario, axes } = this.study;
    if (axes.some(({ changes }) => changes[0].some(([path]) => path[0] === 'target'))) return [];
    const target = targetOf(scenario);
    const measure = 'satellite' in scenario ? 'loss' : target.measure;
    if (this.quantity === 'audit' || this.quantity === measure) return [targetGuide(target)];
    const limit = 'satellite' in scenario && this.quantity === 'meanDelay' && scenario.target.delay;
    return limit ? [{ axis: 'y', value: limit, label: 'Limit' }] : [];
  }

  private caption(layout: string): string {
    const readings = this.points
      .flatMap((point) => point.readings)
      .filter(({ quantity }) => quantity === this.quantity);
    const hasGaps = readings.some(({ value }) => value === null || (!value && this.valueAxis([]).log));
    const gaps = hasGaps ? 'Zeros, and bounds where no event was seen, are in the table.' : '';
    return [QUANTITIES[this.quantity].description, layout, gaps].filter(Boolean).join(' ');
  }

  private curves(series: FigureSeries[], method?: string): Figure {
    const [first, second] = this.study.axes;
    const all = series.flatMap(({ points }) => points);
    const family = second ? `Each curve is one value of “${second.label}”.` : '';
    const whiskers = all.some(({ low, high }) => low !== high) ? 'Whiskers are 95% intervals.' : '';
    return {
      title: this.title(method ?? (series.length === 1 ? String(series[0].style) : undefined)),
      caption: this.caption(`${family} ${whiskers}`.trim()),
      x: parameterAxis(first),
      y: this.valueAxis(all.map(({ y }) => y)),
      series,
      guides: this.guides(),
    };
  }

  private heatMap(method: string, second: StudyAxis): Figure {
    const [first] = this.study.axes;
    const points = Array.from({ length: this.study.pointCount }, (_, index): Point => {
      const [column, row] = placesOf(this.study, index);
      const z = valueOf(readingAt(this.byIndex.get(index), this.quantity, method));
      return { x: position(first, column), y: position(second, row), z };
    });
    return {
      title: this.title(method),
      caption: this.caption('Darker is more; a grey cell has no value.'),
      x: parameterAxis(first),
      y: parameterAxis(second),
      z: this.valueAxis([]),
      series: [{ label: sourceTitle(method), style: method, draw: 'cells', points }],
    };
  }
}

/** A chart for each quantity plotted; with two parameters, for each rule too. Unfinished points leave gaps. */
export function studyFigures(study: Study, points: StudyPoint[]): Figure[] {
  return study.settings.plot.flatMap((quantity) => new QuantityCharts(study, points, quantity).figures());
}
