// The entry point of the `headroom` command.
import { Command, CommanderError } from 'commander';
import { InputError } from '../../src-engine/input-error.ts';
import { APP_VERSION } from '../paths.ts';
import { analyzeCommand } from './commands/analyze.ts';
import { dimensionCommand } from './commands/dimension.ts';
import { fitCommand } from './commands/fit.ts';
import { generateCommand } from './commands/generate.ts';
import { mergeCommand } from './commands/merge.ts';
import { reportCommand } from './commands/report.ts';
import { schemaCommand } from './commands/schema.ts';
import { serveCommand } from './commands/serve.ts';
import { simulateCommand } from './commands/simulate.ts';
import { sweepCommand } from './commands/sweep.ts';
import { traceCommand } from './commands/trace.ts';
import { printable } from './output.ts';

const EXIT_BAD_INPUT = 2;

const program = new Command('headroom')
  .description('Size a buffered link for bursty traffic by every published rule, and audit each rule.')
  .version(APP_VERSION)
  .showHelpAfterError('Add --help for the options and an example.')
  .exitOverride();

for (const addCommand of [
  analyzeCommand,
  simulateCommand,
  dimensionCommand,
  traceCommand,
  fitCommand,
  generateCommand,
  sweepCommand,
  mergeCommand,
  reportCommand,
  schemaCommand,
  serveCommand,
]) {
  addCommand(program);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  else {
    const message = error instanceof Error ? error.message : String(error);
    for (const line of message.split('\n')) console.error(`headroom: ${printable(line)}`);
    process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : 1;
  }
}
