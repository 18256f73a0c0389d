import type { SatelliteResult } from '../../src-engine/satellite/result.ts';
import type { SimulationOptionsDocument } from '../../src-engine/scenario/simulation-options.ts';
import {
  describeEffort,
  describeSatellite,
  satelliteClassTable,
  satelliteRows,
} from '../../src-shared/tables/satellite.ts';
import type { Client } from './client.ts';
import { printResult, printWarnings, table } from './output.ts';

function describe(result: SatelliteResult): string {
  const measures = satelliteRows(result).map(({ title, value, interval }) => [title, value, interval]);
  const classes = satelliteClassTable(result);
  return [
    describeSatellite(result),
    describeEffort(result),
    '',
    table(['Measure', 'Value', '95% interval'], measures),
    table(classes.head, classes.rows),
  ].join('\n');
}

export async function simulateSatellite(
  client: Client,
  id: number,
  options: SimulationOptionsDocument,
  json?: boolean,
) {
  const result = await client.run(id, 'satellite', options);
  printWarnings(result.warnings);
  printResult(result, json, describe);
}
