import type { Command } from 'commander';
import { readStudy } from '../../../src-engine/studies/study.ts';
import { withClient } from '../client.ts';
import { addCommand, printWarnings } from '../output.ts';
import { printStudy } from '../study-output.ts';

export function sweepCommand(program: Command): void {
  addCommand(program, 'sweep <study>', 'vary one or two parameters of a scenario', 'sweep buffers.json')
    .option('--workers <n>', 'compute processes (default: one a core)')
    .action((file: string, flags: { workers?: string; json?: boolean }) =>
      withClient(flags.workers, async (client) => {
        const { scenarioId, definition, warnings } = await client.call('studies.importFile', { path: file });
        printWarnings(warnings);
        const { points } = await client.run(scenarioId, 'study', definition);
        printStudy(
          readStudy(definition, client.session.project.scenarios.get(scenarioId).document),
          points,
          flags.json,
        );
      }),
    );
}
