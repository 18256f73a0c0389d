/** A chart as plain data: built once from a result, and drawn by Chart.js in both the window and the report. */
export interface Figure {
  title: string;
  /** A sentence or two on how to read it; also the chart's text for screen readers. */
  caption: string;
  x: Axis;
  y: Axis;
  /** Only on a heat map, whose one series is drawn as `cells`: what the colours stand for. */
  z?: Axis;
  series: FigureSeries[];
  guides?: Guide[];
}

/** Values are in bits, bits a second and seconds; ticks and tooltips add the prefix and the unit. */
export type AxisQuantity = 'size' | 'rate' | 'time' | 'probability' | 'share' | 'count' | 'number';

export interface Axis {
  /** For a `number` axis, the label carries the unit. */
  label: string;
  quantity: AxisQuantity;
  log?: boolean;
  min?: number;
  max?: number;
  /** For choices rather than numbers: the value n stands for the nth of these. */
  names?: string[];
}

export interface Point {
  x: number;
  /** Null leaves a gap. */
  y: number | null;
  /** A heat map's value at (x, y); null leaves the cell empty. */
  z?: number | null;
  /** An interval, drawn as a whisker or a band. */
  low?: number;
  high?: number;
}

export interface FigureSeries {
  label: string;
  /** A method's key or `simulation` for that one's colour and marker; a number for the nth general style. */
  style: string | number;
  /** `line` has a few markers, `path` none; `band` shades from `low` to `high`. */
  draw: 'line' | 'path' | 'points' | 'steps' | 'bars' | 'band' | 'cells';
  /** True for dashes; a number for the nth pattern, of which the first is solid. */
  dashed?: boolean | number;
  points: Point[];
}

/** A reference line, such as the target. */
export interface Guide {
  axis: 'x' | 'y';
  value: number;
  label: string;
}
