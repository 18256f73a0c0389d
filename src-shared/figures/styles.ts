export type Marker = 'circle' | 'rect' | 'rectRot' | 'triangle' | 'cross' | 'crossRot' | 'star';

export interface SeriesStyle {
  light: string;
  dark: string;
  marker: Marker;
  /** An outline tells apart two series that share a shape. */
  hollow?: boolean;
}

const GENERAL: SeriesStyle[] = [
  { light: '#2563c9', dark: '#6ea8ff', marker: 'circle' },
  { light: '#d9600b', dark: '#ff9c54', marker: 'rect' },
  { light: '#0f8a6a', dark: '#43d0a7', marker: 'triangle' },
  { light: '#9048c8', dark: '#c89bf5', marker: 'rectRot' },
  { light: '#cc2f62', dark: '#ff7aa5', marker: 'circle', hollow: true },
  { light: '#8a7400', dark: '#dcc64a', marker: 'rect', hollow: true },
  { light: '#0883a3', dark: '#4fcdec', marker: 'triangle', hollow: true },
  { light: '#8c5a3c', dark: '#d1a183', marker: 'rectRot', hollow: true },
  { light: '#667085', dark: '#98a2b3', marker: 'crossRot' },
  { light: '#5a8f12', dark: '#a0d85a', marker: 'star' },
];

/** Each rule keeps one colour and one marker everywhere. */
const NAMED: Record<string, SeriesStyle> = {
  exact: { light: '#161b26', dark: '#f2f4f7', marker: 'circle' },
  'e-star': { ...GENERAL[0], marker: 'rectRot' },
  'e-dagger': { ...GENERAL[1], marker: 'triangle' },
  gaussian: { ...GENERAL[2], marker: 'rect' },
  peak: { ...GENERAL[3], marker: 'cross' },
  simulation: GENERAL[4],
  cde: GENERAL[5],
  'many-sources': GENERAL[6],
  norros: GENERAL[7],
  mean: GENERAL[8],
  chernoff: GENERAL[9],
};

/** For a method's key, `simulation`, or the number of a general style. Other methods get one from their key. */
export function seriesStyle(style: string | number): SeriesStyle {
  if (typeof style === 'number') return GENERAL[style % GENERAL.length];
  if (Object.hasOwn(NAMED, style)) return NAMED[style];
  const hash = [...style].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return { ...GENERAL[hash % GENERAL.length], marker: 'star' };
}

export interface ChartTheme {
  shade: 'light' | 'dark';
  text: string;
  grid: string;
  surface: string;
  guide: string;
}

export const CHART_THEMES: Record<ChartTheme['shade'], ChartTheme> = {
  light: { shade: 'light', text: '#475063', grid: '#e9ecf1', surface: '#ffffff', guide: '#667085' },
  dark: { shade: 'dark', text: '#b0b8c7', grid: '#2a303c', surface: '#191d26', guide: '#98a2b3' },
};
