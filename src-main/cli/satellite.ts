import type { SimulationOptionsDocument } from '../../src-engine/scenario/simulation-options.ts';
import type { Client } from './client.ts';

export async function simulateSatellite(
  client: Client,
  id: number,
  options: SimulationOptionsDocument,
  json?: boolean,
) {
  throw new Error(`Not written yet: ${client} ${id} ${options} ${json}`);
}
