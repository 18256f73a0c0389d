import { z } from 'zod';
import { choice, group, integer, quantity, text, time, type About } from './fields.ts';

function nameOrNumber(about: About) {
  return z
    .union([z.number(), z.string().max(200)], { error: 'must be a name or a number' })
    .meta({ ...about })
    .optional();
}

/** How to read a trace file where it doesn't say: the same for a scenario's source, the CLI's flags and the app. */
export const traceOptionFields = {
  slot: time({
    title: 'Slot',
    description: 'The time that each value covers, or that packets are added up over.',
  }).optional(),
  unit: quantity(['size', 'rate'], {
    title: 'Unit',
    description: 'What a value of 1 means: a size such as B, or a rate such as Mb/s.',
  }).optional(),
  column: nameOrNumber({
    title: 'Column',
    description: 'The column of values: its name, or its number counting from 1.',
  }),
  kind: choice(['amounts', 'rates', 'counter', 'gaps', 'packets'], {
    title: 'Kind',
    description: 'What the values are: amounts in each slot, rates, a counter, gaps between packets, or packet sizes.',
  }).optional(),
  series: nameOrNumber({
    title: 'Series',
    description: 'The label of the rows to keep, where several series share a column.',
  }),
  sheet: nameOrNumber({ title: 'Sheet', description: "A workbook's sheet: its name, or its number counting from 1." }),
  timeColumn: nameOrNumber({ title: 'Time column', description: 'The column of times: its name or number, or none.' }),
  timeUnit: time({
    title: 'Time unit',
    description: 'What 1 means in a column of times or gaps, such as ms.',
  }).optional(),
  dateOrder: choice(['dmy', 'mdy'], {
    title: 'Date order',
    description: 'Whether 01/02/2024 has the day first (dmy) or the month (mdy).',
  }).optional(),
  decimal: choice(['point', 'comma'], {
    title: 'Decimal mark',
    description: 'The mark before the decimals: point or comma.',
  }).optional(),
  encoding: text({ title: 'Encoding', description: 'The code page of a text file, such as shift_jis.' }).optional(),
  direction: choice(['in', 'out'], {
    title: 'Direction',
    description: "Which of an MRTG log's two series: in or out.",
  }).optional(),
  interface: nameOrNumber({
    title: 'Interface',
    description: "Keep one of a capture's interfaces: its name, or its number counting from 0.",
  }),
  address: text({
    title: 'Address',
    description: 'Keep packets to or from this IP address or prefix, such as 10.0.0.0/8.',
  }).optional(),
  sender: text({ title: 'Sender', description: 'Keep packets sent by this IP address or prefix.' }).optional(),
  receiver: text({ title: 'Receiver', description: 'Keep packets sent to this IP address or prefix.' }).optional(),
  protocol: nameOrNumber({
    title: 'Protocol',
    description: 'Keep one IP protocol: tcp, udp, icmp and so on, or its number.',
  }),
  port: integer(
    { title: 'Port', description: 'Keep packets to or from this TCP, UDP or SCTP port.' },
    { atLeast: 0, atMost: 65_535 },
  ).optional(),
};

export const traceOptionsSchema = group(traceOptionFields);
export type TraceOptionsDocument = z.input<typeof traceOptionsSchema>;
export type TraceOptions = z.output<typeof traceOptionsSchema>;
export type TraceOptionName = keyof TraceOptions;
export type TraceKind = NonNullable<TraceOptions['kind']>;
