import { SCHEDULERS, type Satellite } from '../../src-engine/satellite/schema.ts';
import { VARIANTS, type Variant } from '../../src-engine/satellite/variants.ts';
import { runs, simulationSettings } from '../state/runs.svelte.ts';
import type { EditedScenario } from '../state/scenario.svelte.ts';

/** What the next comparison sets side by side. */
class Comparison {
  schedulers = $state<Satellite['scheduler'][]>([...SCHEDULERS]);
  requests = $state<Satellite['requests'][]>(['pre-assigned']);

  get variants(): Variant[] {
    return VARIANTS.filter(
      ({ scheduler, requests }) => this.schedulers.includes(scheduler) && this.requests.includes(requests),
    );
  }

  start(scenario: EditedScenario, kind: 'satellite-sweep' | 'satellite-terminals') {
    return runs.start(scenario, kind, { ...simulationSettings.document, variants: this.variants });
  }
}

export const comparison = new Comparison();
