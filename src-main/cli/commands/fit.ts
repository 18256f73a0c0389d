import type { Command } from 'commander';
import { fitterNamed, FITTED_MODELS } from '../../../src-engine/fitting/fit.ts';
import { modelTitle, type Ranking } from '../../../src-engine/fitting/rank.ts';
import { describeDeclined, goodnessTable, RANKING_HELP, rankingTable } from '../../../src-shared/tables/fitting.ts';
import { lawsTable } from '../../../src-shared/tables/measurements.ts';
import { withClient } from '../client.ts';
import { asFlags, parseIntegerFlag } from '../flags.ts';
import { addCommand, printFindings, table } from '../output.ts';
import { addTraceFlags, importFromFlags, type TraceFlags } from '../trace-flags.ts';

type FitFlags = TraceFlags & { model?: string; seed: string; workers?: string };

function describe(ranking: Ranking): string {
  const { trace, fits, declined, correlationLaws, recommendation } = ranking;
  if (fits.length === 0) return declined.map(describeDeclined).join('\n');
  const tables = [rankingTable(ranking), goodnessTable(trace, fits), lawsTable(correlationLaws)];
  const [queue, ...others] = tables.map(table);
  return [
    recommendation,
    '',
    queue,
    RANKING_HELP,
    ...others,
    ...fits.flatMap(({ model, notes }) => notes.map((note) => `${modelTitle(model)}: ${note}`)),
    ...declined.map(describeDeclined),
    '',
    `${modelTitle(fits[0].model)}, to paste into a scenario's class:`,
    `"source": ${JSON.stringify(fits[0].source)}`,
  ].join('\n');
}

export function fitCommand(program: Command): void {
  const command = addCommand(
    program,
    'fit <file>',
    'fit traffic models to a trace, and rank them by how well they reproduce its queue',
    'fit film.dat --slot "40 ms" --unit B --model mg-infinity',
  )
    .option('--model <name>', `one of ${FITTED_MODELS.join(', ')}; all of them unless given`)
    .option('--seed <number>', "fixes the models' simulations", '1')
    .option('--workers <count>', 'how many models to fit at once; one a core unless given');

  addTraceFlags(command).action((file: string, flags: FitFlags) => {
    const { model } = flags;
    const models = model === undefined ? undefined : [asFlags(() => fitterNamed(model)).model];
    const seed = parseIntegerFlag('--seed', flags.seed, 0, Number.MAX_SAFE_INTEGER);
    return withClient(flags.workers, async (client) => {
      const { trace, window } = await importFromFlags(client, file, flags);
      const ranking = await client.call('measure.fit', { seriesId: trace.seriesId, window, models, seed });
      const warnings = [...trace.warnings, ...ranking.trace.warnings];
      const best = ranking.fits.at(0) ?? { source: null, notApplicable: ranking.declined[0].notApplicable };
      printFindings({ ...best, ...ranking, warnings }, flags.json, describe);
    });
  });
}
