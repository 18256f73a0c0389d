import { InputError } from '../../src-engine/input-error.ts';
import { sweepLoad } from '../../src-engine/satellite/load-sweep.ts';
import { findMostTerminals } from '../../src-engine/satellite/most-terminals.ts';
import { simulateSatellite } from '../../src-engine/satellite/simulate.ts';
import { parseVariants } from '../../src-engine/satellite/variants.ts';
import type { SatelliteScenario, Scenario } from '../../src-engine/scenario/schema.ts';
import { parseSimulationOptions, withSimulationDefaults } from '../../src-engine/scenario/simulation-options.ts';
import type { ComparisonOptionsDocument, SatelliteApi, SatelliteRuns } from '../../src-shared/api/satellite.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';
import type { Handlers } from './context.ts';

function requireSatellite(scenario: Scenario): SatelliteScenario {
  if ('satellite' in scenario) return scenario;
  throw new InputError('this run is for a satellite network, and the scenario is a link', 'link');
}

function prepareSimulation(options: SatelliteRuns['satellite']['options'], scenario: Scenario) {
  requireSatellite(scenario);
  if (options.method === 'rare') throw new InputError('a satellite network has only plain simulation', 'method');
  return withSimulationDefaults(options);
}

function prepareComparison({ variants, ...options }: ComparisonOptionsDocument, scenario: Scenario) {
  return { ...prepareSimulation(options, scenario), variants: parseVariants(variants) };
}

function comparisonOptions({ variants, ...options }: ComparisonOptionsDocument) {
  return { ...parseSimulationOptions(options), variants };
}

export const satelliteHandlers: Handlers<SatelliteApi> = {
  async 'satellite.load'({ document }, context) {
    const scenario = requireSatellite(context.bind(document));
    return { satellite: scenario.satellite, load: await context.workers('live').run('satelliteLoad', { scenario }) };
  },
};

export const satelliteRuns: RunKindDefinitions<SatelliteRuns> = {
  satellite: {
    title: 'Simulation',
    prepare: prepareSimulation,
    execute: (options, { scenario, workers, report }) =>
      simulateSatellite(requireSatellite(scenario), parseSimulationOptions(options), workers, report),
  },
  'satellite-sweep': {
    title: 'Load sweep',
    prepare: prepareComparison,
    execute: (options, { scenario, workers, report }) =>
      sweepLoad(requireSatellite(scenario), comparisonOptions(options), workers, report),
  },
  'satellite-terminals': {
    title: 'Most terminals',
    prepare: prepareComparison,
    execute: (options, { scenario, workers, report }) =>
      findMostTerminals(requireSatellite(scenario), comparisonOptions(options), workers, report),
  },
};
