import type { Command } from 'commander';
import { constants } from 'node:os';
import path from 'node:path';
import { generateOptionsSchema, type GenerateOptions } from '../../../src-engine/generate/options.ts';
import { InputError } from '../../../src-engine/input-error.ts';
import { validate } from '../../../src-engine/scenario/validate.ts';
import { describeGenerated } from '../../../src-shared/tables/generated.ts';
import { withClient } from '../client.ts';
import { asFlags } from '../flags.ts';
import { addCommand, printFindings } from '../output.ts';

interface Flags {
  slots: string;
  slot: string;
  out: string;
  seed?: string;
  packet?: string;
  packetTimes?: boolean;
  json?: boolean;
}

function formatOf({ out, packetTimes }: Flags): GenerateOptions['format'] {
  const extension = path.extname(out).toLowerCase();
  if (extension === '.pcap') return 'pcap';
  if (extension === '.csv') return packetTimes ? 'packets' : 'slots';
  throw new InputError('must end in .csv or .pcap', '--out');
}

export function generateCommand(program: Command): void {
  addCommand(
    program,
    'generate <scenario>',
    "write a scenario's traffic as bits in each slot, packet times, or a capture",
    'generate trunk.json --slots 100000 --slot "10 ms" --seed 1 --out trunk.csv',
  )
    .requiredOption('--slots <n>', 'how many slots of traffic')
    .requiredOption('--slot <time>', 'the length of each slot')
    .requiredOption('--out <file>', 'a .csv of time,bits, or a .pcap')
    .option('--seed <n>', 'the same seed gives the same traffic (default: 1)')
    .option('--packet-times', 'give the CSV a row for each packet, not for each slot')
    .option('--packet <size>', 'cut fluids and frames into packets of this size (default: "1500 B")')
    .action(async (file: string, flags: Flags) => {
      const { slots, slot, seed, packet, out } = flags;
      const options = { format: formatOf(flags), slots, slot, seed, packet };
      asFlags(() => validate(generateOptionsSchema, options));
      // Dying by a signal would skip the removal of the partial file.
      for (const signal of ['SIGINT', 'SIGTERM'] as const) {
        process.once(signal, () => process.exit(128 + constants.signals[signal]));
      }
      await withClient(undefined, async (client) => {
        const { document } = await client.loadScenario(file);
        const result = await client.call('sources.generate', { document, options, path: out });
        printFindings(result, flags.json, () => `Wrote ${describeGenerated(result)}, to ${out}.`);
      });
    });
}
