import type { RunSummary } from './api/runs.ts';

export const hasFindings = ({ status }: RunSummary) => ['done', 'cancelled', 'interrupted'].includes(status);

/** What a report holds unless told otherwise: the newest finished run of each name on the scenario as it stands. */
export function defaultRunIds(newestFirst: RunSummary[], fingerprint: string | null): number[] {
  const current = newestFirst.filter((run) => run.status === 'done' && run.fingerprint === fingerprint);
  return [...Map.groupBy(current, ({ kind, name }) => `${kind} ${name}`).values()].map(([newest]) => newest.id);
}
