import type { Analysis, MethodAnswer } from '../../src-engine/analysis/result.ts';
import { isDeclined } from '../../src-engine/declined.ts';
import { methods } from '../../src-engine/methods/registry.ts';
import {
  formatCount,
  formatPercent,
  formatProbability,
  formatRate,
  formatSize,
  formatTime,
} from '../../src-engine/scenario/format.ts';
import { bufferBitsWithin } from '../../src-engine/scenario/multiplex.ts';
import type { Verdict } from '../../src-engine/simulation/result.ts';
import { formatEstimate, formatInterval } from './estimate.ts';
import { NONE, orNone } from './table.ts';

export interface RuleFigures {
  capacity: string;
  admitted: string;
  buffer: string;
  estimate: string;
  /** What really happens at the rule's capacity, and how that is known. */
  audit: string;
  auditBasis: string;
  verdict: Verdict | null;
}

/** One rule's answers in words, for the window, the terminal and reports alike. */
export interface RuleRow {
  key: string;
  title: string;
  summary: string;
  front: boolean;
  /** Null where the rule declines, or gives only a delay; `notes` then says so. */
  figures: RuleFigures | null;
  notes: string[];
}

function figuresOf({ capacity, admitted, buffer, estimate, audit }: MethodAnswer): RuleFigures {
  return {
    capacity: orNone(capacity, (bps) => formatRate(bps, 3, 'up')),
    admitted: orNone(admitted, formatCount),
    buffer: orNone(buffer, (bits) => formatSize(bits, 3, 'up')),
    estimate: orNone(estimate, formatProbability),
    audit: audit ? formatEstimate(audit) : NONE,
    auditBasis: audit ? (audit.by === 'exact' ? 'exact' : `simulated: ${formatInterval(audit)}`) : '',
    verdict: audit?.verdict ?? null,
  };
}

export function ruleRows(analysis: Analysis): RuleRow[] {
  return methods
    .filter(({ key }) => key in analysis.methods)
    .map(({ key, title, summary, front }) => {
      const result = analysis.methods[key];
      if (isDeclined(result)) return { key, title, summary, front, figures: null, notes: [result.notApplicable] };
      const figures = 'meanDelay' in result ? null : figuresOf(result);
      return { key, title, summary, front, figures, notes: result.notes ?? [] };
    });
}

/** The buffer as it was given. One that is a time, or has a delay limit, is another size at each rule's capacity. */
export function formatBuffer({ buffer, bufferLimits }: Analysis['link']): string {
  const { bits, seconds } = bufferLimits ?? { bits: buffer, seconds: null };
  if (bits === null) return formatTime(seconds ?? 0);
  return formatSize(bits) + (seconds === null ? '' : ` (at most ${formatTime(seconds)})`);
}

/** The buffer to buy with the recommended capacity, where that isn't the one that the link has now. */
function describeRecommendedBuffer({ link: { buffer, bufferLimits }, recommended }: Analysis): string {
  if (!recommended || !bufferLimits) return '';
  const bits = bufferBitsWithin(bufferLimits, recommended.capacity);
  if (bits === buffer) return '';
  const capacity = formatRate(recommended.capacity, 3, 'up');
  return ` The buffer that counts goes with the capacity: ${formatSize(bits, 3, 'up')} at ${capacity}.`;
}

export function describeLink(analysis: Analysis): string {
  const { meanRate, peakRate, utilization, link, target } = analysis;
  const peak = peakRate === null ? 'no peak' : `peak ${formatRate(peakRate, 3, 'up')}`;
  return (
    `Traffic: mean ${formatRate(meanRate)}, ${peak}. ` +
    `Link: ${formatRate(link.capacity)} at ${formatPercent(utilization)} load, buffer ${formatSize(link.buffer)}. ` +
    `Target: ${target.measure} ≤ ${formatProbability(target.probability, 3)}.${describeRecommendedBuffer(analysis)}`
  );
}
