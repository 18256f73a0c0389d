import type { Command } from 'commander';

export function sweepCommand(program: Command): void {
  program.command('sweep');
}
