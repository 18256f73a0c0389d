import type { Command } from 'commander';

export function dimensionCommand(program: Command): void {
  program.command('dimension');
}
