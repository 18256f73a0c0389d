import type { Command } from 'commander';
import type { Analysis } from '../../../src-engine/analysis/result.ts';
import { describeLink, ruleRows } from '../../../src-shared/tables/analysis.ts';
import { rulesTable } from '../../../src-shared/tables/rules.ts';
import { withClient } from '../client.ts';
import { addCommand, printFindings, table } from '../output.ts';
import { addSimulationFlags, simulationOptionsOf, type SimulationFlags } from '../simulation-flags.ts';

function describe(analysis: Analysis): string {
  const rules = rulesTable(analysis, {
    capacity: 'Capacity',
    admitted: `Admits (${analysis.admittedClass})`,
    buffer: 'Buffer',
    estimate: 'Estimate',
    audit: 'At its capacity',
  });
  const notes = ruleRows(analysis).flatMap(({ title, notes }) => notes.map((note) => `${title}: ${note}`));
  return [analysis.recommendation, describeLink(analysis), '', table(rules), ...notes].join('\n');
}

export function analyzeCommand(program: Command): void {
  const command = addCommand(
    program,
    'analyze <scenario>',
    'the capacity, sources and buffer by every rule, and whether each is safe',
    'analyze trunk.json --audit',
  )
    .option('--class <name>', 'the class whose sources are admitted (default: the first)')
    .option('--audit', "simulate each rule's capacity where no exact solver applies");

  addSimulationFlags(command).action(
    async (file: string, flags: SimulationFlags & { class?: string; audit?: true }) => {
      const options = simulationOptionsOf(flags);
      await withClient(flags.workers, async (client) => {
        const { id } = await client.loadScenario(file);
        const analysis = flags.audit
          ? await client.run(id, 'audit', { ...options, className: flags.class })
          : await client.run(id, 'analysis', { className: flags.class });
        printFindings(analysis, flags.json, describe);
      });
    },
  );
}
