import { isDeclined } from '../declined.ts';
import { formatNumber } from '../scenario/format.ts';
import { modelNamed } from '../sources/registry.ts';
import type { SeriesInput } from '../statistics/tasks.ts';
import type { ProgressListener, TaskOutput, Workers } from '../tasks.ts';
import { FITTED_MODELS, type ValidatedFit } from './fit.ts';
import { TOLERATED_FACTOR } from './queue-check.ts';
import type { fittingTasks } from './tasks.ts';

export interface Ranking extends TaskOutput<typeof fittingTasks.fitReference> {
  /** The model whose queue is nearest the trace's comes first. */
  fits: ValidatedFit[];
  declined: { model: string; notApplicable: string }[];
  recommendation: string;
  seed: number;
}

export const modelTitle = (model: string): string => modelNamed(model)?.title ?? model;

function recommend(fits: ValidatedFit[]): string {
  const checked = fits.flatMap(({ model, queue }) => (queue ? [{ title: modelTitle(model), ...queue }] : []));
  if (checked.length === 0) return 'No model could be checked against the queue: size the link with the trace itself.';
  const [best] = checked;
  const factor = `a factor of ${formatNumber(best.errorFactor, 2)}`;
  const shortfall = 1 / Math.min(...best.loads.map(({ leastRatio }) => leastRatio));
  const but =
    shortfall > TOLERATED_FACTOR ? `, though at worst it understates it ${formatNumber(shortfall, 2)}-fold` : '';
  if (best.verdict === 'close') return `${best.title} reproduces the trace's loss, typically within ${factor}${but}.`;
  const off = `${best.title}${checked.length > 1 ? ', the nearest,' : ''} is typically off the trace's loss by ${factor}`;
  if (best.verdict === 'pessimistic') return `${off}, and errs on the safe side${but}.`;
  const safe = checked.find(({ verdict }) => verdict !== 'optimistic');
  return `${off}, and is optimistic: ${safe ? `${safe.title} is the nearest that is not` : 'size the link with the trace itself'}.`;
}

/** Fits each model on whichever child is free, and ranks them by their queues. */
export async function rankModels(
  workers: Workers<typeof fittingTasks>,
  { models = FITTED_MODELS, seed = 1, ...series }: SeriesInput & { models?: string[]; seed?: number },
  progress: ProgressListener,
): Promise<Ranking> {
  let done = 0;
  progress(0, 'Replaying the trace');
  const reference = await workers.run('fitReference', series);
  const results = await Promise.all(
    models.map(async (model) => {
      const result = await workers.run('fitModel', { ...series, model, seed });
      progress(++done / models.length, `Checked ${done} of ${models.length} models`);
      return { model, result };
    }),
  );
  const error = ({ queue }: ValidatedFit) => queue?.errorFactor ?? Number.MAX_VALUE;
  const fits = results.flatMap(({ result }) => (isDeclined(result) ? [] : result)).sort((a, b) => error(a) - error(b));
  const declined = results.flatMap(({ model, result }) => (isDeclined(result) ? { model, ...result } : []));
  return { ...reference, fits, declined, recommendation: recommend(fits), seed };
}
