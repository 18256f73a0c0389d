import { classIndexOf } from '../../src-engine/scenario/class-index.ts';
import { requireLink } from '../../src-engine/scenario/parse.ts';
import { parseSimulationOptions, withSimulationDefaults } from '../../src-engine/scenario/simulation-options.ts';
import { dimension } from '../../src-engine/simulation/dimension/dimension.ts';
import type { DimensionQuestion } from '../../src-engine/simulation/dimension/result.ts';
import type { DimensionRuns } from '../../src-shared/api/dimension.ts';
import type { RunKindDefinitions } from '../runs/kind.ts';

function searchFor(find: DimensionQuestion['find'], title: string): RunKindDefinitions<DimensionRuns>['dimension'] {
  return {
    title,
    // A search stops by precision, so a duration left in the window's settings doesn't apply.
    prepare({ className, seed, precision, maxTime, method }, scenario) {
      classIndexOf(requireLink(scenario), className);
      return { find, className, ...withSimulationDefaults({ seed, precision, maxTime, method }) };
    },
    execute({ className, seed, precision, maxTime, method }, { scenario, workers, report }) {
      const options = parseSimulationOptions({ seed, precision, maxTime, method });
      return dimension(requireLink(scenario), { find, className }, options, workers, report);
    },
  };
}

export const dimensionRuns: RunKindDefinitions<DimensionRuns> = {
  dimension: searchFor('capacity', 'Least safe capacity'),
  admission: searchFor('sources', 'Most safe sources'),
};
