import Table from 'cli-table3';
import type { Command } from 'commander';
import type { TextTable } from '../../src-shared/tables/table.ts';

/** Names come from users' files, and must not steer their terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function table({ head, rows }: TextTable): string {
  // No styles: cli-table3 would colour even a pipe.
  const drawn = new Table({ head: head.map(printable), style: { head: [], border: [], compact: true } });
  drawn.push(...rows.map((row) => row.map(printable)));
  return drawn.toString();
}

export function printWarnings(warnings: string[]): void {
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
}

/** The result goes to stdout, as JSON or as `describe` words it. */
export function printResult<Result>(result: Result, json: boolean | undefined, describe: (result: Result) => string) {
  console.log(json ? JSON.stringify(result, null, 2) : printable(describe(result)));
}

/** A result that carries its own warnings, which go to stderr first. */
export function printFindings<Result extends { warnings: string[] }>(
  result: Result,
  json: boolean | undefined,
  describe: (result: Result) => string,
) {
  printWarnings(result.warnings);
  printResult(result, json, describe);
}

/** What every command has: `--json`, and an example in its help. */
export function addCommand(program: Command, usage: string, description: string, example: string): Command {
  return program
    .command(usage)
    .description(description)
    .option('--json', 'print JSON, in bits, bits a second and seconds')
    .addHelpText('after', `\nExample:\n  headroom ${example}`);
}
