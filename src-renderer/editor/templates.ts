import { defaultClassName } from '../../src-engine/scenario/class-index.ts';
import { formatRate } from '../../src-engine/scenario/format.ts';
import type { LinkDocument, SatelliteDocument } from '../../src-engine/scenario/schema.ts';
import { onOff } from '../../src-engine/sources/on-off.ts';
import type { SourceDocument } from '../../src-engine/sources/registry.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import type { EditedScenario } from '../state/scenario.svelte.ts';

const DEFAULT_SOURCE = { model: onOff.name, ...onOff.presets[0].parameters } as SourceDocument;

export const NEW_SCENARIO: LinkDocument = {
  format: 1,
  name: 'New scenario',
  link: { capacity: '2 Mb/s', buffer: '50 ms' },
  target: { overflow: 1e-6 },
  classes: [{ name: 'Voice', count: 50, source: DEFAULT_SOURCE }],
};

export const NEW_SATELLITE: SatelliteDocument = {
  format: 1,
  name: 'New satellite network',
  satellite: {
    slotsPerFrame: 512,
    carriers: 8,
    cell: '48 B',
    frame: '24 ms',
    roundTrip: '270 ms',
    terminals: 500,
    scheduler: 'pooled',
    requests: 'pre-assigned',
  },
  target: { loss: 1e-4, delay: '500 ms' },
  classes: [
    { name: 'Voice', count: 1, kind: 'real-time', source: { model: 'poisson', packet: '48 B', rate: 14 } },
    { name: 'Data', count: 1, kind: 'data', source: { model: 'poisson', packet: '48 B', rate: 7 } },
  ],
};

export function addClass(scenario: EditedScenario): void {
  const index = scenario.document.classes.length;
  const kind = scenario.isSatellite ? { kind: 'data' } : {};
  scenario.set(['classes', index], { name: defaultClassName(index), count: 1, ...kind, source: DEFAULT_SOURCE });
}

/** Real buffers are no longer, however coarse the measurements. */
const LONGEST_BUFFER_MS = 200;

/** A first guess that gives an answer worth reading: a half-full link, and a buffer of a few slots. */
export function scenarioForTrace(
  trace: StoredTrace,
  source: SourceDocument = { model: 'trace', file: trace.name },
  name = trace.name.replace(/(\.\w{2,6})+$/, '') || trace.name,
): LinkDocument {
  const bufferMs = Math.min(LONGEST_BUFFER_MS, Number((5000 * trace.slotSeconds).toPrecision(2)));
  return {
    format: 1,
    name,
    link: { capacity: formatRate(2 * trace.meanBps || 1, 2), buffer: `${bufferMs} ms` },
    target: { loss: 1e-4 },
    classes: [{ name, count: 1, source }],
  };
}
