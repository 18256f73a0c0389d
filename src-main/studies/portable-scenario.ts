import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { traceNames } from '../../src-engine/scenario/trace-names.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import type { CallContext } from '../handlers/context.ts';
import type { Project } from '../project/project.ts';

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

interface TraceFiles {
  folder: string;
  /** The traces are named STEM-1.csv and so on. */
  stem: string;
  /** What the user asked for, which errors name. */
  destination: string;
}

/**
 * Writes a scenario's traces, then has `finish` write the scenario that reads them from there. Returns the traces'
 * paths. On a failure none of them is left.
 */
export async function exportWithTraces(
  document: ScenarioDocument,
  { folder, stem, destination }: TraceFiles,
  context: CallContext,
  finish: (portable: ScenarioDocument) => Promise<void>,
): Promise<string[]> {
  const sources = new Map<string, object>();
  const written: string[] = [];
  try {
    for (const { name, seriesId } of storedTraces(document, context.project)) {
      const file = `${stem}-${sources.size + 1}.csv`;
      const partial = path.join(folder, file);
      await writeFile(partial, '', { flag: 'wx' });
      written.push(partial);
      const options = await context.workers('view').run('writeTraceCsv', { seriesId, partial, file: destination });
      sources.set(name, { file, ...options });
    }
    await finish(withTraces(document, (name) => sources.get(name)));
    return written;
  } catch (error) {
    await Promise.allSettled(written.map((file) => rm(file, { maxRetries: 5, retryDelay: 200 })));
    throw error;
  }
}
