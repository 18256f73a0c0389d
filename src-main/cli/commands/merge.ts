import type { Command } from 'commander';
import { gatherShards } from '../../studies/gather-shards.ts';
import { storeGathered } from '../../studies/store-gathered.ts';
import { withClient } from '../client.ts';
import { addCommand, printable } from '../output.ts';
import { printStudy } from '../study-output.ts';

export function mergeCommand(program: Command): void {
  addCommand(
    program,
    'merge <shards...>',
    "gather a study's shards into one result",
    'merge shard-*.jsonl --into results.headroom',
  )
    .option('--into <project>', 'keep the result in this .headroom project, which is made if need be')
    .action(async (files: string[], { into, json }: { into?: string; json?: boolean }) => {
      const gathered = gatherShards(files);
      if (into !== undefined) {
        await withClient(undefined, async (client) => {
          const { path } = await client.call('project.openOrCreate', { path: into });
          const id = storeGathered(gathered, client.session.project);
          console.error(printable(`Kept as run ${id} in ${path}`));
        });
      }
      printStudy(gathered.study, gathered.points, json);
    });
}
