import { withSimulation } from '../src-engine/analysis/recommend.ts';
import type { Analysis } from '../src-engine/analysis/result.ts';
import { isDeclined } from '../src-engine/declined.ts';
import { methods } from '../src-engine/methods/registry.ts';

/** The results of runs on the same scenario. */
export interface Evidence {
  /** An analysis that waited for slow exact solves. */
  full?: Analysis | null;
  audited?: Analysis | null;
  safeCapacity?: number | null;
}

/** An analysis with all that runs have added to it. */
export function bestAnalysis(analysis: Analysis, { full, audited, safeCapacity }: Evidence): Analysis {
  const run = [audited, full].find((other) => other?.admittedClass === analysis.admittedClass);
  // A run that an older version stored says less about the link.
  const base = { ...(run ?? analysis), link: analysis.link };
  const audits = Object.entries(audited?.methods ?? {}).flatMap(([key, answer]) =>
    !isDeclined(answer) && answer.audit?.by === 'simulation' ? [[key, answer.audit] as const] : [],
  );
  if (audits.length === 0 && safeCapacity == null) return base;
  return withSimulation(base, { audits: Object.fromEntries(audits), safeCapacity: safeCapacity ?? undefined });
}

/** The rules on show until the user asks for all. The recommended one is always among them. */
export function shownMethods(analysis: Analysis | undefined): string[] {
  return methods.filter(({ key, front }) => front || key === analysis?.recommended?.method).map(({ key }) => key);
}
