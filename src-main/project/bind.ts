import { InputError } from '../../src-engine/input-error.ts';
import { parseScenario } from '../../src-engine/scenario/parse.ts';
import type { Scenario } from '../../src-engine/scenario/schema.ts';
import { traceOptionFields } from '../../src-engine/scenario/trace-options.ts';
import type { Project } from './project.ts';

/**
 * Parses a document for a child to work on: each trace's `file` becomes the id of a stored series. Only the project's
 * own traces are looked up, so a project can never make Headroom read a file.
 */
export function bindScenario(document: unknown, project: Project): Scenario {
  const scenario = parseScenario(document);
  scenario.classes.forEach(({ source }, index) => {
    if (source.model !== 'trace') return;
    const path = `classes[${index}].source`;
    const trace = project.traces.named(source.file);
    if (!trace) throw new InputError('is not a trace in this project: import it, then choose it', `${path}.file`);
    const unused = Object.keys(traceOptionFields).find((option) => option in source);
    if (unused) throw new InputError('was fixed when the trace was imported: import it again', `${path}.${unused}`);
    source.file = trace.seriesId;
  });
  return scenario;
}
