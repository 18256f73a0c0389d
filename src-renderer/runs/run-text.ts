import { formatTime } from '../../src-engine/scenario/format.ts';
import type { RunStatus, RunSummary } from '../../src-shared/api/runs.ts';
import { scenarioOf } from './actions.ts';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const STATUS_WORDS: Record<RunStatus, string> = {
  queued: 'Queued',
  running: 'Running',
  done: 'Done',
  cancelled: 'Cancelled',
  failed: 'Failed',
  refused: 'Refused',
  interrupted: 'Interrupted',
};

export const startedText = ({ createdEpochMs }: RunSummary) => DATE.format(createdEpochMs);
export const tookText = ({ elapsedSeconds }: RunSummary) =>
  elapsedSeconds === null ? '' : formatTime(elapsedSeconds, 2);

export function describeOrigin(run: RunSummary): string {
  const took = tookText(run) && `took ${tookText(run)}`;
  return [`#${run.id}`, scenarioOf(run)?.name, startedText(run), took, `Headroom ${run.appVersion}`]
    .filter(Boolean)
    .join(' · ');
}
