import type { Command } from 'commander';
import { z } from 'zod';
import { group, time } from '../../src-engine/scenario/fields.ts';
import { traceOptionFields, type TraceOptionsDocument } from '../../src-engine/scenario/trace-options.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import type { TimeWindow } from '../../src-engine/statistics/runs.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import { mapProblems } from '../map-problems.ts';
import type { Client } from './client.ts';
import { asFlags, flagOf } from './flags.ts';

const windowFields = {
  from: time(
    { title: 'From', description: "Use only the part from this long after the trace's start." },
    { atLeast: 0 },
  ).optional(),
  to: time({ title: 'To', description: "Use only the part up to this long after the trace's start." }).optional(),
};

export type TraceFlags = TraceOptionsDocument & { from?: string; to?: string; json?: boolean };

/** How to read a trace file, and which part of it to use. */
export function addTraceFlags(command: Command): Command {
  for (const [name, field] of Object.entries({ ...traceOptionFields, ...windowFields })) {
    const help = z.toJSONSchema(field, { io: 'input', unrepresentable: 'any' }).description ?? '';
    command.option(`${flagOf(name)} <value>`, help.charAt(0).toLowerCase() + help.slice(1, -1));
  }
  return command;
}

/** Imports `file` as the flags say, and reports faults under the flag or the line. Prints none of its warnings. */
export async function importFromFlags(
  client: Client,
  file: string,
  flags: TraceFlags,
): Promise<{ trace: StoredTrace; window?: TimeWindow }> {
  const { from, to } = asFlags(() => validate(group(windowFields), { from: flags.from, to: flags.to }));
  const options = Object.fromEntries(Object.entries(flags).filter(([name]) => name in traceOptionFields));
  const trace = await client.call('traces.import', { path: file, options }).catch((error) => {
    const where = (path: string) => (path in traceOptionFields ? flagOf(path) : path && `${file}, ${path}`);
    throw mapProblems(error, ({ path, message }) => ({ path: where(path), message }));
  });
  const whole = from === undefined && to === undefined;
  return { trace, window: whole ? undefined : { from: from ?? 0, to: to ?? Number.MAX_SAFE_INTEGER } };
}
