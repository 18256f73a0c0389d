import type { Job } from '../format.ts';
import { plainChoices, quoted } from '../notes.ts';
import type { Column } from './layout.ts';
import { namesSeriesLabel } from './names.ts';

const MOST_LABELS = 200;

/** Watches the columns of text, in case several series share the column of values. */
export class SeriesLabels {
  private readonly watched: { column: Column; last?: string; seen: Set<string> }[];
  private readonly wanted?: string;
  private readonly job: Job;

  constructor(columns: Column[], job: Job) {
    this.watched = columns.map((column) => ({ column, seen: new Set() }));
    this.wanted = job.options.series?.toString().trim();
    this.job = job;
  }

  /** Whether the row is of the series that the user asked for, if any. */
  keeps(cells: string[]): boolean {
    let keep = this.wanted === undefined;
    for (const watch of this.watched) {
      const label = cells[watch.column.index]?.trim();
      if (label && label !== watch.last && watch.seen.size < MOST_LABELS) watch.seen.add(label);
      watch.last = label;
      keep ||= label === this.wanted;
    }
    return keep;
  }

  /** Asks which series, if the rows are of several. Packets from many hosts are still one stream. */
  check(rowsKept: number, times: Float64Array | undefined, ofPackets: boolean): void {
    const { notes } = this.job;
    if (this.wanted !== undefined && this.watched.length) notes.applies('series');
    const varied = this.watched.filter(({ seen }) => seen.size > 1);
    const timesRepeat = () => times && new Set(times.subarray(0, 1e6)).size < 0.75 * Math.min(times.length, 1e6);
    const label =
      varied.find(({ column }) => namesSeriesLabel(column.name)) ??
      (varied.length && timesRepeat() ? varied[0] : undefined);
    const listed = label ?? (rowsKept ? undefined : varied[0]);
    if (listed) notes.offer('series', plainChoices(listed.seen));
    if (this.wanted !== undefined && !rowsKept)
      throw notes.question('series', `${quoted(this.wanted)} is the label of no row`);
    if (this.wanted === undefined && label && !ofPackets)
      throw notes.question('series', 'is needed, as the rows belong to several');
  }
}
