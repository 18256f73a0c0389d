import { formatCount } from '../../src-engine/scenario/format.ts';
import type { RunSummary } from '../../src-shared/api/runs.ts';
import { call } from '../host/index.ts';
import { app } from '../state/app.svelte.ts';
import { attempt } from '../state/toasts.svelte.ts';

export const scenarioOf = ({ scenarioId }: RunSummary) => app.scenarios.find(({ id }) => id === scenarioId);

/** Whether its scenario now asks another question than the run answered. */
export const isOutdated = (run: RunSummary) => scenarioOf(run)?.fingerprint !== run.fingerprint;

export const repeatRun = ({ id }: RunSummary) => attempt(() => call('runs.repeat', { id }));
export const resumeRun = ({ id }: RunSummary) => attempt(() => call('runs.resume', { id }));

export function deleteRuns(doomed: RunSummary[]) {
  const ids = doomed.map(({ id }) => id);
  return attempt(async () => {
    await call('runs.setDeleted', { ids, deleted: true });
    const what = ids.length === 1 ? `“${doomed[0].name}”` : `${formatCount(ids.length)} runs`;
    app.offerUndo(what, () => call('runs.setDeleted', { ids, deleted: false }));
  });
}
