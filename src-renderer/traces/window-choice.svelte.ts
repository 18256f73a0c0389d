import { formatTime } from '../../src-engine/scenario/format.ts';
import { parseQuantity } from '../../src-engine/scenario/units.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import type { TimeWindow } from '../../src-engine/statistics/runs.ts';
import { windowSchema } from '../../src-engine/statistics/window-of.ts';
import { checked } from '../form/checked.ts';

/** The shortest text that names the same slot boundary. */
function boundaryText(seconds: number, slotSeconds: number): string {
  const slot = Math.round(seconds / slotSeconds);
  for (let digits = 3; digits < 12; digits++) {
    const text = formatTime(slot * slotSeconds, digits);
    const read = parseQuantity(text);
    if (typeof read !== 'string' && Math.round(read.value / slotSeconds) === slot) return text;
  }
  return `${slot * slotSeconds} s`;
}

/** The part of a trace that is on show and measured, as typed or as dragged. An end left empty is the trace's own. */
export class WindowChoice {
  typed = $state.raw<{ from?: number | string; to?: number | string }>({});
  /** As a scenario would hold it; absent for the whole trace. */
  readonly document = $derived.by(() => {
    const { from, to } = this.typed;
    return from === undefined && to === undefined ? undefined : { from, to };
  });
  readonly #checked = $derived(checked(() => validate(windowSchema.optional(), this.document)));
  readonly problems = $derived(this.#checked.problems);
  readonly valid = $derived(this.problems.length === 0);
  readonly window = $derived(this.#checked.value);

  set(window: TimeWindow | undefined, slotSeconds: number): void {
    this.typed = window
      ? { from: boundaryText(window.from, slotSeconds), to: boundaryText(window.to, slotSeconds) }
      : {};
  }
}
