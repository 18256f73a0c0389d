import type { Command } from 'commander';
import { formatCount, formatNumber, formatRate, formatSize, formatTime } from '../../../src-engine/scenario/format.ts';
import type { TraceSummary } from '../../../src-engine/statistics/summary.ts';
import { withClient } from '../client.ts';
import { addCommand, printFindings, table } from '../output.ts';
import { addTraceFlags, importFromFlags, type TraceFlags } from '../trace-flags.ts';

function describe(summary: TraceSummary): string {
  const { count, slot, packets, hurst, busyHour } = summary;
  const number = (value: number | null, unit = '') =>
    value === null ? 'none: see the warnings' : formatNumber(value) + unit;
  const interval = hurst.whittleInterval
    ? ` (${formatNumber(hurst.whittleInterval.low)} to ${formatNumber(hurst.whittleInterval.high)})`
    : '';
  return table({
    head: ['Measure', 'Value'],
    rows: [
      ['Slots', `${formatCount(count)} of ${formatTime(slot)}`],
      ...(packets === undefined ? [] : [['Packets', formatCount(packets)]]),
      ['Total', formatSize(summary.totalBits)],
      ['Mean rate', formatRate(summary.meanRate)],
      ['Peak rate', formatRate(summary.peakRate)],
      ['Standard deviation', formatRate(summary.stdRate)],
      ...(busyHour
        ? [['Busy hour', `${formatRate(busyHour.meanRate)}, with --from ${busyHour.from} --to ${busyHour.to}`]]
        : []),
      ['Lag-1 correlation', number(summary.lag1)],
      ['γ', number(summary.gamma, ' bits²/s')],
      ['H by Whittle', number(hurst.whittle, interval)],
      ['H by variance-time', number(hurst.varianceTime)],
      ['H by R/S', number(hurst.rescaledRange)],
    ],
  });
}

export function traceCommand(program: Command): void {
  const command = addCommand(
    program,
    'trace <file>',
    "the rates, correlation and Hurst parameter of a capture, a video trace or a monitor's export",
    'trace uplink.pcap --slot "10 ms" --receiver 10.0.0.0/8',
  );
  addTraceFlags(command).action((file: string, flags: TraceFlags) =>
    withClient(undefined, async (client) => {
      const { trace, window } = await importFromFlags(client, file, flags);
      const summary = await client.call('measure.summary', { seriesId: trace.seriesId, window });
      const warnings = [...trace.warnings, ...summary.warnings];
      const { busyHour: hour } = summary;
      // Counted from the trace's start, so that it can be given as the window.
      const offset = window?.from ?? 0;
      const busyHour = hour && { ...hour, from: hour.from + offset, to: hour.to + offset };
      printFindings({ ...summary, busyHour, warnings }, flags.json, describe);
    }),
  );
}
