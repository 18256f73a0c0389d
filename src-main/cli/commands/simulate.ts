import type { Command } from 'commander';
import type { SimulationResult } from '../../../src-engine/simulation/result.ts';
import { classTable, describeStop, measureRows } from '../../../src-shared/tables/simulation.ts';
import { withClient } from '../client.ts';
import { addCommand, printResult, printWarnings, table } from '../output.ts';
import { simulateSatellite } from '../satellite.ts';
import { addSimulationFlags, simulationOptionsOf, type SimulationFlags } from '../simulation-flags.ts';

function describe(result: SimulationResult): string {
  const measures = measureRows(result).map(({ title, value, interval }) => [title, value, interval]);
  const classes = classTable(result);
  return [
    describeStop(result),
    '',
    table(['Measure', 'Value', '95% interval'], measures),
    ...(result.classes.length > 1 ? [table(classes.head, classes.rows)] : []),
  ].join('\n');
}

export function simulateCommand(program: Command): void {
  const command = addCommand(
    program,
    'simulate <scenario>',
    'overflow, loss, delay and utilization by simulation, with 95% intervals',
    'simulate trunk.json --precision 0.05 --max-time "2 min"',
  );

  addSimulationFlags(command).action(async (file: string, flags: SimulationFlags) => {
    const options = simulationOptionsOf(flags);
    await withClient(flags.workers, async (client) => {
      const { id, document } = await client.loadScenario(file);
      if ('satellite' in document) return simulateSatellite(client, id, options, flags.json);
      const result = await client.run(id, 'simulation', options);
      printWarnings(result.warnings);
      printResult(result, flags.json, describe);
    });
  });
}
