import type { Command } from 'commander';
import { InputError } from '../../../src-engine/input-error.ts';
import { MAX_POINTS } from '../../../src-engine/studies/schema.ts';
import { readStudy } from '../../../src-engine/studies/study.ts';
import { CallContext } from '../../handlers/context.ts';
import { runShard } from '../../studies/run-shard.ts';
import type { Share } from '../../studies/shard-file.ts';
import { withClient, type Client } from '../client.ts';
import { addCommand, printWarnings } from '../output.ts';
import { withProgressBar } from '../progress-bar.ts';
import { printStudy } from '../study-output.ts';

interface Flags {
  shard?: string;
  out?: string;
  workers?: string;
  json?: boolean;
}

function shareOf({ shard: text, out }: Flags): Share {
  if (text === undefined) return { shard: 1, of: 1 };
  const [shard, of] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(shard >= 1 && shard <= of && of <= MAX_POINTS)) {
    throw new InputError(`must be I/N, such as 3/8, with I from 1 to N and N at most ${MAX_POINTS}`, '--shard');
  }
  if (out === undefined) throw new InputError('is needed with --shard: name the file for this share', '--out');
  return { shard, of };
}

async function sweep(client: Client, file: string, share: Share, out: string | undefined) {
  const { session } = client;
  const stored = await client.call('studies.importFile', { path: file });
  printWarnings(stored.warnings);
  if (out !== undefined) {
    return withProgressBar((progress) => runShard(stored, share, out, new CallContext(session, undefined, progress)));
  }
  const { points } = await client.run(stored.scenarioId, 'study', stored.definition);
  return { study: readStudy(stored.definition, session.project.scenarios.get(stored.scenarioId).document), points };
}

export function sweepCommand(program: Command): void {
  addCommand(
    program,
    'sweep <study>',
    'vary one or two parameters of a scenario, by analysis or simulation',
    'sweep buffers.json --shard 3/8 --out shard-3.jsonl',
  )
    .option('--shard <I/N>', 'work out only the Ith of N shares of the points')
    .option('--out <file>', 'keep each point in this file as it finishes; run again to go on from there')
    .option('--workers <n>', 'compute processes (default: one a core)')
    .action((file: string, flags: Flags) => {
      const share = shareOf(flags);
      return withClient(flags.workers, async (client) => {
        const { study, points } = await sweep(client, file, share, flags.out);
        printStudy(study, points, flags.json);
      });
    });
}
