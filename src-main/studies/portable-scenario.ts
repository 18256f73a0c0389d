import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import type { CallContext } from '../handlers/context.ts';
import type { Project } from '../project/project.ts';

/** The names of the traces that a scenario uses, each once. */
export function traceNames({ classes }: ScenarioDocument): string[] {
  return [...new Set(classes.flatMap(({ source }) => (source.model === 'trace' ? [source.file] : [])))];
}

export function storedTraces(document: ScenarioDocument, project: Project): StoredTrace[] {
  return traceNames(document).map((name) => {
    const trace = project.traces.named(name);
    if (!trace) throw new InputError(`${name} is not a trace in this project: import it, then choose it.`);
    return trace;
  });
}

/** A copy in which each trace source has the fields that `changeFor` its trace's name gives. */
export function withTraces(document: ScenarioDocument, changeFor: (name: string) => object | undefined) {
  const classes = document.classes.map((entry) =>
    entry.source.model === 'trace' ? { ...entry, source: { ...entry.source, ...changeFor(entry.source.file) } } : entry,
  );
  return { ...document, classes } as ScenarioDocument;
}

/** Writes a scenario's traces into `folder` as STEM-1.csv and so on. Returns the scenario that reads them from there. */
export async function writeTraces(document: ScenarioDocument, folder: string, stem: string, context: CallContext) {
  const sources = new Map<string, object>();
  for (const { name, seriesId } of storedTraces(document, context.project)) {
    const file = `${stem}-${sources.size + 1}.csv`;
    const options = await context.workers('view').run('writeTraceCsv', { seriesId, path: path.join(folder, file) });
    sources.set(name, { file, ...options });
  }
  return withTraces(document, (name) => sources.get(name));
}
