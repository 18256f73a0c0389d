import { formatRate } from '../../src-engine/scenario/format.ts';
import type { LinkDocument } from '../../src-engine/scenario/schema.ts';
import { onOff } from '../../src-engine/sources/on-off.ts';
import type { SourceDocument } from '../../src-engine/sources/registry.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';

export const DEFAULT_SOURCE = { model: onOff.name, ...onOff.presets[0].parameters } as SourceDocument;

export const NEW_SCENARIO: LinkDocument = {
  format: 1,
  name: 'New scenario',
  link: { capacity: '2 Mb/s', buffer: '50 ms' },
  target: { overflow: 1e-6 },
  classes: [{ name: 'Voice', count: 50, source: DEFAULT_SOURCE }],
};

/** A first guess that gives an answer worth reading: a half-full link, and a buffer of a few slots. */
export function scenarioForTrace(
  trace: StoredTrace,
  source: SourceDocument = { model: 'trace', file: trace.name },
  name = trace.name.replace(/(\.\w{2,6})+$/, '') || trace.name,
): LinkDocument {
  const bufferSeconds = Number((5 * trace.slotSeconds).toPrecision(2));
  const buffer = bufferSeconds < 1 ? `${Number((bufferSeconds * 1000).toPrecision(2))} ms` : `${bufferSeconds} s`;
  return {
    format: 1,
    name,
    link: { capacity: formatRate(2 * trace.meanBps || 1, 2), buffer },
    target: { loss: 1e-4 },
    classes: [{ name, count: 1, source }],
  };
}
