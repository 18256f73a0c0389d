import { InputError } from '../input-error.ts';
import { formatCount } from '../scenario/format.ts';
import { buildClasses, type TrafficClass } from '../scenario/multiplex.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Series } from '../statistics/series.ts';
import type { Generator } from '../sources/generator.ts';
import type { ProgressListener, TaskContext } from '../tasks.ts';

/** In random phase each source keeps a path of its own, at 12 bytes a frame. */
const MAX_KEPT_FRAMES = 2e8;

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

/** A slotted generator may take minutes to lay out its paths: it then reports, and must not outgrow the memory. */
function supervised({ source: { generator }, count, phase }: TrafficClass, progress: ProgressListener): Generator {
  if (generator.level !== 'slotted') return generator;
  const keptPerSecond = phase === 'random' && generator.maxHorizonSeconds ? count / generator.slotSeconds : 0;
  return {
    ...generator,
    start(sources, random, horizonSeconds) {
      if (keptPerSecond * horizonSeconds <= MAX_KEPT_FRAMES) {
        return generator.start(sources, random, horizonSeconds, progress);
      }
      throw new InputError(
        `would keep over ${formatCount(MAX_KEPT_FRAMES)} frames of fgn or farima sources in random phase: ` +
          'use fewer, or the phase "aligned"',
        'slots',
      );
    },
  };
}

/** A scenario's classes, ready to draw from. One trace alone is played from its start, not from a random place. */
export function classesToDraw(scenario: Scenario, { series, progress }: TaskContext): TrafficClass[] {
  const classes = buildClasses(scenario, series);
  const isAlone = classes.reduce((total, { count }) => total + count, 0) === 1;
  return classes.map((entry) => {
    const { form } = entry.source;
    const generator = isAlone && form?.kind === 'recorded' ? fromTheStart(form.series) : supervised(entry, progress);
    return { ...entry, source: { ...entry.source, generator } };
  });
}
