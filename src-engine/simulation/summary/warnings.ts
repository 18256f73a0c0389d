import { formatProbability, formatRate, formatTime } from '../../scenario/format.ts';
import type { Measure } from '../../scenario/multiplex.ts';
import type { LinkPlan, Plan } from '../plan.ts';
import type { Estimate, QueueResult } from '../result.ts';

function describe({ value, high }: Estimate): string {
  return value === null ? `below ${formatProbability(high)}` : formatProbability(value);
}

function loadWarning({ meanBps, schedule }: Plan, link: LinkPlan): string | false {
  const warmUp = `the longest warm-up that a run can afford (${formatTime(schedule.warmUpSeconds)})`;
  if (link.bufferBits >= link.mostBacklogBits)
    return 'The capacity covers the peak rate, so the buffer can never overflow.';
  const unsettledLoss = link.settles.loss
    ? ''
    : ` The buffer takes longer to fill than ${warmUp}, so the loss is only a lower bound.`;
  if (link.isOverloaded) {
    return `The capacity is no more than the mean rate (${formatRate(meanBps)}): an unlimited queue grows for ever, so overflow is 1 and there is no steady delay.${unsettledLoss}`;
  }
  const figures = link.settles.loss ? 'overflow is only a lower bound' : 'overflow and loss are only lower bounds';
  return (
    !link.settles.overflow && `The queue takes longer to settle than ${warmUp}, so ${figures} and no delay is given.`
  );
}

function horizonWarning(measure: Measure, estimate: Estimate, horizon: QueueResult['horizon']): string | false {
  if (!horizon) return false;
  const { seconds, shorterSeconds, shorter } = horizon;
  const isGrowing = estimate.value !== null && estimate.value > shorter.high;
  return (
    `The traffic is long-range dependent: ${measure} is ${describe(estimate)} over runs of ${formatTime(seconds)}, ` +
    `and ${describe(shorter)} over runs of ${formatTime(shorterSeconds)}.` +
    (isGrowing
      ? ' It is still growing with the horizon, so a link that runs for longer will do worse: the interval allows for as much growth again.'
      : '')
  );
}

export function linkWarnings(
  plan: Plan,
  link: LinkPlan,
  measure: Measure,
  result: Pick<QueueResult, Measure | 'horizon'>,
): string[] {
  return [loadWarning(plan, link), horizonWarning(measure, result[measure], result.horizon)].filter(
    (warning) => warning !== false,
  );
}
