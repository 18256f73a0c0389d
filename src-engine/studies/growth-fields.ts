import { withValue } from '../scenario/field-path.ts';
import type { LinkScenario, Scenario, ScenarioDocument } from '../scenario/schema.ts';
import { parseQuantity } from '../scenario/units.ts';

/** Parameters that are no field of a scenario: each is a share by which all its traffic grows. */
export const GROWTH_FIELDS = {
  'growth.sources': 'Growth in sources',
  'growth.rates': "Growth in each source's rate",
};

export const isGrowth = (field: string): field is keyof typeof GROWTH_FIELDS => Object.hasOwn(GROWTH_FIELDS, field);

const MOST_GROWTH = 1e4;

/** 0.25 or "25%". Undefined for anything else, and for traffic that would vanish. */
export function parseGrowth(typed: unknown): number | undefined {
  if (typeof typed !== 'number' && typeof typed !== 'string') return undefined;
  const percent = /^(.*\d)\s*%\s*$/.exec(String(typed))?.[1];
  const parsed = parseQuantity(percent ?? typed);
  if (typeof parsed === 'string' || parsed.dimension) return undefined;
  const share = percent ? parsed.value / 100 : parsed.value;
  return share > -1 && share <= MOST_GROWTH ? share : undefined;
}

/** Counts round up, so that a growth said to fit is never more than was tested. */
export function withMoreSources(document: ScenarioDocument, scenario: Scenario, growth: number): ScenarioDocument {
  const grown = (count: number) => Math.ceil(Number((count * (1 + growth)).toPrecision(11)));
  if ('satellite' in scenario)
    return withValue(document, ['satellite', 'terminals'], grown(scenario.satellite.terminals));
  return scenario.classes.reduce(
    (changed, { count }, index) => withValue(changed, ['classes', index, 'count'], grown(count)),
    document,
  );
}

/** Traffic scaled up on a link queues exactly as the same traffic does on a link scaled down, whatever its model. */
export function withLinkScaledDown(scenario: LinkScenario, factor: number): LinkScenario {
  const { capacity, buffer } = scenario.link;
  const value = buffer.dimension === 'time' ? buffer.value : buffer.value / factor;
  return { ...scenario, link: { ...scenario.link, capacity: capacity / factor, buffer: { ...buffer, value } } };
}
