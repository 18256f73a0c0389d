import { isDeclined, type OrDeclined } from '../../declined.ts';
import { logAdd } from '../../numerics/log-sum.ts';
import type { TrafficClass } from '../../scenario/multiplex.ts';
import type { Source } from '../../sources/source.ts';
import { totalCurveOf } from './aggregate.ts';

type WorkLogMgf = (s: number, seconds: number) => number;

/** A slotted source answers for whole slots only. Within one its rate is steady; between, a straight line serves. */
function atAnyTime({ workLogMgf, generator }: Source): OrDeclined<WorkLogMgf> {
  if (isDeclined(workLogMgf) || generator.level !== 'slotted') return workLogMgf;
  const { slotSeconds } = generator;
  return (s, seconds) => {
    const slots = seconds / slotSeconds;
    if (Math.abs(slots - Math.round(slots)) < 1e-9 * slots) return workLogMgf(s, Math.round(slots) * slotSeconds);
    if (slots < 1) return workLogMgf(s * slots, slotSeconds);
    const whole = Math.floor(slots);
    const part = slots - whole;
    return (1 - part) * workLogMgf(s, whole * slotSeconds) + part * workLogMgf(s, (whole + 1) * slotSeconds);
  };
}

/** Frames sent at once, at a random phase: t spans one more of them by chance. */
function atRandomPhase(even: WorkLogMgf, slotSeconds: number): WorkLogMgf {
  return (s, seconds) => {
    const whole = Math.floor(seconds / slotSeconds);
    const part = seconds / slotSeconds - whole;
    const fewer = whole > 0 ? even(s, whole * slotSeconds) : 0;
    if (part === 0) return fewer;
    return logAdd(Math.log1p(-part) + fewer, Math.log(part) + even(s, (whole + 1) * slotSeconds));
  };
}

/** The queue is highest just after a burst, when t spans one more frame of its source and of those aligned with it. */
function termsOf({ count, source, emission, phase }: TrafficClass): [number, OrDeclined<WorkLogMgf>][] {
  const even = atAnyTime(source);
  if (isDeclined(even) || source.generator.level !== 'slotted' || emission === 'even') return [[count, even]];
  const { slotSeconds } = source.generator;
  const justSent: WorkLogMgf = (s, seconds) => even(s, seconds + slotSeconds);
  if (phase === 'aligned' || count === 1) return [[count, justSent]];
  return [
    [1, justSent],
    [count - 1, atRandomPhase(even, slotSeconds)],
  ];
}

/** ln E e^{sA(t)} of all the traffic, for any t. */
export function totalWorkLogMgf(classes: TrafficClass[]): OrDeclined<WorkLogMgf> {
  const terms = classes.flatMap((trafficClass) =>
    termsOf(trafficClass).map(([count, workLogMgf]) => ({ ...trafficClass, count, source: { workLogMgf } })),
  );
  return totalCurveOf(terms, 'workLogMgf');
}

/** About how long one value of a source's ln E e^{sA(t)} takes: closed forms are instant, and recursions are not. */
export function secondsPerWorkLogMgf({ form, generator, memorySeconds }: Source): number {
  const chainSeconds = (states: number) => 1e-5 + 2e-7 * states ** 3;
  switch (form?.kind) {
    case 'markov-fluid':
    case 'markov-packets':
      return form.generator.length > 1 ? chainSeconds(form.generator.length) : 0;
    case 'markov-slots':
      return chainSeconds(form.bits.length);
    case 'repeat':
      return 2e-9 * (form.marginal.atoms?.values.length ?? 1000) * (10 + memorySeconds / form.slotSeconds);
    case 'modular':
      return 5e-5;
    case undefined:
      return generator.level === 'slotted' ? 5e-5 : 0;
    default:
      return 2e-6;
  }
}
