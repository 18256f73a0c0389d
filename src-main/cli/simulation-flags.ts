import type { Command } from 'commander';
import {
  parseSimulationOptions,
  type SimulationOptionsDocument,
} from '../../src-engine/scenario/simulation-options.ts';
import { asFlags } from './flags.ts';

export type SimulationFlags = SimulationOptionsDocument & { workers?: string; json?: boolean };

export function addSimulationFlags(command: Command): Command {
  return command
    .option('--seed <n>', 'the same seed gives the same result (default: 1)')
    .option('--precision <share>', 'stop when the 95% interval is within this share of the value (default: 0.1)')
    .option('--max-time <time>', 'stop after this long by the clock (default: "60 s")')
    .option('--duration <time>', 'simulate this much traffic, whatever the precision')
    .option('--method <method>', 'auto, plain or rare (default: auto)')
    .option('--workers <n>', 'compute processes (default: one a core)');
}

/** Picks the simulation's options out of a command's flags, and checks them. */
export function simulationOptionsOf({ seed, precision, maxTime, duration, method }: SimulationFlags) {
  const options = { seed, precision, maxTime, duration, method };
  asFlags(() => parseSimulationOptions(options));
  return options;
}
