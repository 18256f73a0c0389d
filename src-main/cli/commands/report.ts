import { Option, type Command } from 'commander';
import path from 'node:path';
import { InputError } from '../../../src-engine/input-error.ts';
import { PAPERS, REPORT_FORMATS, type Paper, type ReportRequest } from '../../../src-shared/api/exports.ts';
import { FRONT_METHODS } from '../../../src-engine/methods/registry.ts';
import { fingerprintOrNull } from '../../../src-shared/fingerprint.ts';
import { defaultRunIds, hasFindings } from '../../../src-shared/reported-runs.ts';
import { PROJECT_EXTENSION } from '../../project/project.ts';
import { withClient, type Client } from '../client.ts';
import { addCommand, printResult } from '../output.ts';
import { addSimulationFlags, simulationOptionsOf, type SimulationFlags } from '../simulation-flags.ts';

interface Flags extends SimulationFlags {
  out: string;
  paper: Paper;
  title?: string;
  scenario?: string[];
  run?: string[];
  simulate: boolean;
}

function formatOf(file: string) {
  const format = REPORT_FORMATS.find((extension) => file.toLowerCase().endsWith(`.${extension}`));
  if (!format) throw new InputError(`must end in one of .${REPORT_FORMATS.join(', .')}`, '--out');
  return format;
}

/** A scenario file has no runs, so the report makes its own. Returns the scenario's name. */
async function loadAndRun(client: Client, file: string, flags: Flags): Promise<string | undefined> {
  const options = simulationOptionsOf(flags);
  const { id, document } = await client.loadScenario(file);
  if (flags.simulate && 'satellite' in document) await client.run(id, 'satellite', options);
  else if (flags.simulate) {
    await client.run(id, 'audit', options);
    await client.run(id, 'simulation', { ...options, rules: FRONT_METHODS });
  }
  return document.name;
}

async function choose(client: Client, flags: Flags): Promise<ReportRequest['scenarios']> {
  const all = await client.call('scenarios.list', undefined);
  const names = all.map(({ document }) => document.name);
  const unknown = flags.scenario?.find((name) => !names.includes(name));
  if (unknown) throw new InputError(`none is named "${unknown}": choose from ${names.join(', ')}`, '--scenario');

  const chosen = [];
  for (const { id, document } of all.filter((_, at) => flags.scenario?.includes(names[at] ?? '') ?? true)) {
    const runs = await client.call('runs.list', { scenarioId: id });
    const named = runs.filter((run) => hasFindings(run) && flags.run?.includes(String(run.id))).map((run) => run.id);
    chosen.push({ id, runIds: flags.run ? named : defaultRunIds(runs, fingerprintOrNull(document)) });
  }
  const found = chosen.flatMap(({ runIds }) => runIds.map(String));
  const missing = flags.run?.find((id) => !found.includes(id));
  if (missing) throw new InputError(`the chosen scenarios have no run ${missing} with a result`, '--run');
  return chosen;
}

export function reportCommand(program: Command): void {
  const command = addCommand(
    program,
    'report <project-or-scenario>',
    'write a report as PDF or HTML, or its numbers as XLSX or CSV',
    'report campus.headroom --scenario "Voice trunk" --out trunk.pdf',
  )
    .requiredOption('--out <file>', 'its ending sets the format: .pdf, .html, .xlsx or .csv')
    .addOption(new Option('--paper <size>', 'the size of a page').choices(PAPERS).default('a4'))
    .option('--title <text>', "for the foot of each page (default: the scenario's name, or the project's)")
    .option('--scenario <names...>', "only these of a project's scenarios")
    .option('--run <ids...>', 'these runs (default: the newest of each name on each scenario as it stands)')
    .option('--no-simulate', "for a scenario file: don't audit or simulate it first");

  addSimulationFlags(command).action(async (file: string, flags: Flags) => {
    const format = formatOf(flags.out);
    await withClient(flags.workers, async (client) => {
      const isProject = file.toLowerCase().endsWith(PROJECT_EXTENSION);
      if (isProject) client.session.openProject(path.resolve(file), 'read');
      const scenarioName = isProject ? undefined : await loadAndRun(client, file, flags);
      const scenarios = await choose(client, flags);
      const title = flags.title ?? (scenarioName || path.parse(file).name);
      await client.call('export.report', { path: flags.out, format, paper: flags.paper, title, scenarios });
      printResult({ file: flags.out, format, scenarios }, flags.json, () => `Wrote ${flags.out}.`);
    });
  });
}
