import type { Command } from 'commander';
import type { SatelliteResult } from '../../../src-engine/satellite/result.ts';
import type { SimulationResult } from '../../../src-engine/simulation/result.ts';
import { measureTable } from '../../../src-shared/tables/measures.ts';
import {
  describeEffort,
  describeSatellite,
  satelliteClassTable,
  satelliteRows,
} from '../../../src-shared/tables/satellite.ts';
import { classTable, describeStop, measureRows } from '../../../src-shared/tables/simulation.ts';
import { withClient } from '../client.ts';
import { addCommand, printFindings, table } from '../output.ts';
import { addSimulationFlags, simulationOptionsOf, type SimulationFlags } from '../simulation-flags.ts';

function describeLink(result: SimulationResult): string {
  const tables = [measureTable(measureRows(result)), ...(result.classes.length > 1 ? [classTable(result)] : [])];
  return [describeStop(result), '', ...tables.map(table)].join('\n');
}

function describeNetwork(result: SatelliteResult): string {
  const tables = [measureTable(satelliteRows(result)), satelliteClassTable(result)];
  return [describeSatellite(result), describeEffort(result), '', ...tables.map(table)].join('\n');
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
      if ('satellite' in document)
        printFindings(await client.run(id, 'satellite', options), flags.json, describeNetwork);
      else printFindings(await client.run(id, 'simulation', options), flags.json, describeLink);
    });
  });
}
