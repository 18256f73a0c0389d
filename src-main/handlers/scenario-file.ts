import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import { formatTime } from '../../src-engine/scenario/format.ts';
import { parseScenario } from '../../src-engine/scenario/parse.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { traceOptionFields } from '../../src-engine/scenario/trace-options.ts';
import type { CallOutput } from '../../src-shared/api/index.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import { inNamedFile, mapProblems } from '../map-problems.ts';
import { IN_MEMORY } from '../project/database.ts';
import { readJsonFile } from '../read-json.ts';
import type { CallContext } from './context.ts';

type Imported = CallOutput<'scenarios.importFile'>;

function split(source: object): [options: object, rest: object] {
  const entries = Object.entries(source);
  const part = (isOption: boolean) =>
    Object.fromEntries(entries.filter(([key]) => key in traceOptionFields === isOption));
  return [part(true), part(false)];
}

/** Points a trace's faults at the class that names it. */
function inClass(error: unknown, index: number, file: string): unknown {
  const source = `classes[${index}].source`;
  return mapProblems(error, (problem) =>
    problem.path in traceOptionFields
      ? { ...problem, path: `${source}.${problem.path}` }
      : inNamedFile(`${source}.file`, file, problem),
  );
}

/** The trace that came from a file of this name, or else its latest numbered copy. */
function standIn(file: string, held: StoredTrace[]): StoredTrace {
  const name = path.win32.basename(file);
  const trace =
    held.find((each) => each.name === name) ?? held.findLast((each) => each.name.replace(/ \(\d+\)$/, '') === name);
  if (!trace) throw new InputError(`${file} was not found: import that trace first, and then this scenario again.`);
  const warning = `${file} was not found, so the project's trace of this name was used as it was imported, in slots of ${formatTime(trace.slotSeconds)}. The scenario's import options were not applied.`;
  return { ...trace, warnings: [warning] };
}

/** Stores a scenario with the traces that it names, whose paths are relative to `folder`. */
export async function importScenario(json: unknown, folder: string, context: CallContext): Promise<Imported> {
  const scenario = parseScenario(json);
  const document = structuredClone(json) as ScenarioDocument;
  const warnings: string[] = [];
  // A browser hands over a copy of the scenario alone. The command line's project has nothing to stand in.
  const held = context.project.info.path === IN_MEMORY ? undefined : context.project.traces.list();
  for (const [index, entry] of document.classes.entries()) {
    const parsed = scenario.classes[index].source;
    if (parsed.model !== 'trace') continue;
    const [typedOptions, rest] = split(entry.source);
    // A unit given in cells means this scenario's cell, which the importer knows nothing of.
    const unit = parsed.unit && { unit: `${parsed.unit.value} ${parsed.unit.dimension === 'rate' ? 'b/s' : 'b'}` };
    const input = { path: path.resolve(folder, parsed.file), options: { ...typedOptions, ...unit } };
    const load = async () =>
      held && !existsSync(input.path)
        ? standIn(parsed.file, held)
        : context.session.call('traces.import', input, context);
    const trace = await load().catch((error) => {
      throw inClass(error, index, parsed.file);
    });
    entry.source = { ...rest, model: 'trace', file: trace.name };
    warnings.push(...trace.warnings.map((warning) => `${trace.name}: ${warning}`));
  }
  return { ...context.project.scenarios.add(document), warnings };
}

export async function importScenarioFile(file: string, context: CallContext): Promise<Imported> {
  const { json, warnings } = await readJsonFile(file);
  const imported = await importScenario(json, path.dirname(file), context);
  return { ...imported, warnings: [...warnings, ...imported.warnings] };
}
