import type { OrDeclined } from '../declined.ts';
import type { SourceDocument } from '../sources/registry.ts';
import type { Series } from '../statistics/series.ts';

export interface Fitted {
  source: SourceDocument;
  /** Where the model had to depart from the trace, as sentences. */
  notes?: string[];
}

/** Chooses one model's parameters for a series that varies and is long enough to fit. */
export interface Fitter {
  model: SourceDocument['model'];
  /** A reason for declining is a clause about the trace: "it has no positive correlation". */
  fit(series: Series): OrDeclined<Fitted>;
}
