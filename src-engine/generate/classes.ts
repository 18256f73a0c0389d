import { buildClasses, type TrafficClass } from '../scenario/multiplex.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Series } from '../statistics/series.ts';
import type { Generator } from '../sources/generator.ts';
import type { TaskContext } from '../tasks.ts';

function fromTheStart({ bits: recorded, slotSeconds }: Series): Generator {
  return {
    level: 'slotted',
    slotSeconds,
    start() {
      let position = 0;
      return {
        fill(bits) {
          for (let slot = 0; slot < bits.length; slot++) bits[slot] = recorded[position++ % recorded.length];
        },
      };
    },
  };
}

/** A scenario's classes, ready to draw from. One trace alone is played from its start, not from a random place. */
export function classesToDraw(scenario: Scenario, series: TaskContext['series']): TrafficClass[] {
  const classes = buildClasses(scenario, series);
  const isAlone = classes.reduce((total, { count }) => total + count, 0) === 1;
  return classes.map((entry) => {
    const { form } = entry.source;
    if (!isAlone || form?.kind !== 'recorded') return entry;
    return { ...entry, source: { ...entry.source, generator: fromTheStart(form.series) } };
  });
}
