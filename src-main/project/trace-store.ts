import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { InputError } from '../../src-engine/input-error.ts';
import { sum } from '../../src-engine/numerics/vectors.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import { bytesOf, doublesOf } from '../doubles.ts';
import { damaged, readColumn } from './columns.ts';

type TraceRow = Omit<StoredTrace, 'warnings'> & { warnings: string };

interface SeriesRow {
  name: string;
  details: string;
  bits: Buffer;
  packetGapSeconds: Buffer | null;
}

const SELECT_TRACE = `SELECT id, name, series_id AS seriesId, count, slot_seconds AS slotSeconds, mean_bps AS meanBps,
  warnings FROM traces`;

const fromRow = (row: TraceRow): StoredTrace => ({
  ...row,
  warnings: readColumn(row.warnings, z.array(z.string()), `trace ${row.name}`),
});

const detailsOutline = z.looseObject({
  slotSeconds: z.number().positive(),
  gaps: z.array(z.object({ index: z.int().nonnegative(), slots: z.number().nonnegative() })).optional(),
  startEpochSeconds: z.number().nullish(),
  packets: z.number().optional(),
});

function areAmounts(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!(values[i] >= 0 && values[i] < Infinity)) return false;
  return true;
}

function isSound({ bits, gaps = [], packetGapSeconds }: Series): boolean {
  const gapsAreInOrder = gaps.every(({ index }, at) => index <= (gaps[at + 1]?.index ?? bits.length));
  return bits.length > 0 && areAmounts(bits) && gapsAreInOrder && !packetGapSeconds?.some(Number.isNaN);
}

/** Traces never change once stored, so a run's frozen scenario always means the same traffic. */
export class TraceStore {
  private readonly db: Database.Database;

  constructor(db: Database.Database) {
    this.db = db;
  }

  list(): StoredTrace[] {
    return this.db.prepare<[], TraceRow>(`${SELECT_TRACE} WHERE NOT deleted ORDER BY id`).all().map(fromRow);
  }

  /** Finds a deleted trace too: runs may still name it. */
  named(name: string): StoredTrace | undefined {
    const row = this.db.prepare<[string], TraceRow>(`${SELECT_TRACE} WHERE name = ?`).get(name);
    return row && fromRow(row);
  }

  /** Stores it under `wantedName`, numbered if that is taken. */
  add(wantedName: string, series: Series, warnings: string[]): StoredTrace {
    let name = wantedName;
    for (let copy = 2; this.named(name); copy++) name = `${wantedName} (${copy})`;
    const { bits, packetGapSeconds, ...details } = series;
    const meanBps = sum(bits) / (bits.length * series.slotSeconds);
    const trace = { name, seriesId: randomUUID(), count: bits.length, slotSeconds: series.slotSeconds, meanBps };
    return this.db.transaction(() => {
      const inserted = this.db
        .prepare(
          `INSERT INTO traces (name, series_id, count, slot_seconds, mean_bps, warnings)
           VALUES (:name, :seriesId, :count, :slotSeconds, :meanBps, :warnings)`,
        )
        .run({ ...trace, warnings: JSON.stringify(warnings) });
      this.db
        .prepare('INSERT INTO series (id, details, bits, packet_gap_seconds) VALUES (?, ?, ?, ?)')
        .run(
          trace.seriesId,
          JSON.stringify(details),
          bytesOf(bits),
          packetGapSeconds ? bytesOf(packetGapSeconds) : null,
        );
      return { id: Number(inserted.lastInsertRowid), ...trace, warnings };
    })();
  }

  setDeleted(id: number, deleted: boolean): void {
    this.db.prepare('UPDATE traces SET deleted = ? WHERE id = ?').run(Number(deleted), id);
  }

  series(seriesId: string): Series {
    const row = this.db
      .prepare<[string], SeriesRow>(
        `SELECT name, details, bits, packet_gap_seconds AS packetGapSeconds
         FROM series JOIN traces ON series_id = series.id WHERE series.id = ?`,
      )
      .get(seriesId);
    if (!row) throw new InputError("A trace's data is missing from the project: import the trace again.");
    const packetGapSeconds = row.packetGapSeconds ? doublesOf(row.packetGapSeconds) : undefined;
    const details = readColumn<Omit<Series, 'bits'>>(row.details, detailsOutline, `trace ${row.name}`);
    const series = { ...details, bits: doublesOf(row.bits), packetGapSeconds };
    if (!isSound(series)) throw damaged(`trace ${row.name}`);
    return series;
  }
}
