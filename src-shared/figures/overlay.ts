import type { Axis, Figure } from './figure.ts';

/** The names of the chart's dash patterns, in their order. */
const PATTERNS = ['Solid', 'Dashed', 'Dotted', 'Dash and dot', 'Long dashes'];

function spanning(axes: Axis[]): Axis {
  const widest = (end: 'min' | 'max') =>
    axes.every((axis) => axis[end] !== undefined) ? Math[end](...axes.map((axis) => axis[end] ?? 0)) : undefined;
  return { ...axes[0], log: axes.some(({ log }) => log), min: widest('min'), max: widest('max') };
}

/** Figures with the same axes, as one. */
export function overlay(labelled: { label: string; figure: Figure }[]): Figure {
  const figures = labelled.map(({ figure }) => figure);
  const [first] = figures;
  if (figures.length === 1) return { ...first, title: `${first.title} (${labelled[0].label})` };
  const isOneChart = figures.every(({ title }) => title === first.title);
  const names = labelled.map(({ label, figure }) => (isOneChart ? label : `${label} · ${figure.title}`));
  const curves = figures.map(({ series }) => series.filter(({ draw }) => draw !== 'band'));
  // Where a run has several curves, each keeps its colour, and the runs are told apart by their lines.
  const byPattern = curves.some(({ length }) => length > 1) && curves.length <= PATTERNS.length;
  const series = curves.flatMap((own, at) =>
    own.map((one) => ({
      ...one,
      label: own.length > 1 ? `${names[at]} · ${one.label}` : names[at],
      dashed: byPattern ? at : one.dashed,
    })),
  );
  const guides = figures.flatMap((figure) => figure.guides ?? []);
  const key = byPattern ? `${names.map((name, at) => `${PATTERNS[at]}: ${name}`).join('. ')}.` : '';
  return {
    title: isOneChart ? first.title : first.y.label,
    caption: `${figures.every(({ caption }) => caption === first.caption) ? first.caption : ''} ${key}`.trim(),
    x: spanning(figures.map(({ x }) => x)),
    y: spanning(figures.map(({ y }) => y)),
    series: byPattern ? series : series.map((one, style) => ({ ...one, style })),
    guides: [...new Map(guides.map((guide) => [`${guide.axis}${guide.value}`, guide])).values()],
  };
}
