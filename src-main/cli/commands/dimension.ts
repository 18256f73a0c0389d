import { Option, type Command } from 'commander';
import { InputError } from '../../../src-engine/input-error.ts';
import type { DimensionQuestion, DimensionResult } from '../../../src-engine/simulation/dimension/result.ts';
import { DIMENSION_KINDS } from '../../../src-shared/api/dimension.ts';
import { trialTable } from '../../../src-shared/tables/dimension.ts';
import { withClient } from '../client.ts';
import { addCommand, printFindings, table } from '../output.ts';
import { addSimulationFlags, simulationOptionsOf, type SimulationFlags } from '../simulation-flags.ts';

type Flags = SimulationFlags & { find: DimensionQuestion['find']; class?: string };

function describe(result: DimensionResult): string {
  return [result.answer, '', table(trialTable(result))].join('\n');
}

export function dimensionCommand(program: Command): void {
  const command = addCommand(
    program,
    'dimension <scenario>',
    'the least capacity, or most sources, that simulation shows to be safe',
    'dimension trunk.json --find sources --class Voice',
  )
    .addOption(
      new Option('--find <what>', 'what to search for').choices(Object.keys(DIMENSION_KINDS)).default('capacity'),
    )
    .option('--class <name>', 'the class whose sources are counted (default: the first)');
  addSimulationFlags(command)
    .options.find(({ long }) => long === '--duration')
    ?.hideHelp();

  command.action(async (file: string, flags: Flags) => {
    if (flags.duration !== undefined) {
      throw new InputError('does not apply to a search: use --precision and --max-time', '--duration');
    }
    const options = { ...simulationOptionsOf(flags), find: flags.find, className: flags.class };
    await withClient(flags.workers, async (client) => {
      const { id } = await client.loadScenario(file);
      const result = await client.run(id, DIMENSION_KINDS[flags.find], options);
      printFindings(result, flags.json, describe);
    });
  });
}
