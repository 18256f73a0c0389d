import type { Series } from './series.ts';

/** Measures each series once, and keeps the result for as long as the series itself is kept. */
export function perSeries<Result>(measure: (series: Series) => Result): (series: Series) => Result {
  const results = new WeakMap<Series, { result: Result }>();
  return (series) => {
    const entry = results.get(series) ?? { result: measure(series) };
    results.set(series, entry);
    return entry.result;
  };
}
