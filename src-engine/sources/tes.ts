import { decline } from '../declined.ts';
import { sum } from '../numerics/vectors.ts';
import { choice, group, integer, number } from '../scenario/fields.ts';
import { formatCount } from '../scenario/format.ts';
import { list } from './fields.ts';
import type { ModularForm } from './forms.ts';
import { frameProperties, HEAVY_TAIL, INFINITE_VARIANCE, wholeSlots } from './frames.ts';
import { lazy } from './lazy.ts';
import { weightField } from './marginals/declare.ts';
import { createMarginal, frameFields } from './marginals/registry.ts';
import { defineModel } from './model.ts';
import { distortion } from './tes/distortion.ts';
import { harmonicVariances, stepFactors } from './tes/harmonics.ts';
import { approximatingLattice, mixes, quantizedLattice, type Innovation, type Lattice } from './tes/lattice.ts';
import { modularLogMgf } from './tes/moments.ts';
import { modularStream } from './tes/stream.ts';

const NARROWEST = 1e-5;
const MAX_RELAXATION_SLOTS = 20_000;
/** Of those slots times cells times moves. Only QTES on many levels, with steps of every length, comes to it. */
const MAX_WALK_WORK = 4e8;
/** QTES on more levels than this is solved as the continuous walk that it approximates. */
const MAX_EXACT_LEVELS = 512;

const turn = { atLeast: -1, atMost: 1 };
const piece = group({
  from: number({ title: 'From', description: 'The least step, in turns of the circle.' }, turn),
  to: number({ title: 'To', description: 'The greatest step, in turns of the circle.' }, turn),
  weight: weightField.prefault(1),
});

function normalizedPieces(pieces: Innovation): Innovation {
  const total = sum(pieces.map(({ weight }) => weight));
  return pieces.filter(({ weight }) => weight > 0).map((each) => ({ ...each, weight: each.weight / total }));
}

function latticeOf(innovation: Innovation, levels?: number) {
  if (levels && levels <= MAX_EXACT_LEVELS) return quantizedLattice(innovation, levels);
  // QTES rounds each step down.
  const bias = levels ? 0.5 / levels : 0;
  return approximatingLattice(innovation.map(({ from, to, weight }) => ({ from: from - bias, to: to - bias, weight })));
}

function tooSlowToSolve(lattice: Lattice, relaxationSlots: number) {
  const workPerSlot = lattice.length * lattice.filter((share) => share > 0).length;
  const most = Math.min(MAX_RELAXATION_SLOTS, Math.floor(MAX_WALK_WORK / workPerSlot));
  if (relaxationSlots <= most) return undefined;
  return decline(
    `takes over ${formatCount(most)} slots to forget, too long for its exponential moments to be solved: ` +
      'widen its innovation',
  );
}

function exponentialFrames(name: string, width: number) {
  const marginal = { type: 'exponential' as const, mean: 1000 };
  return {
    name: `TES, ${name}`,
    origin: 'Yang and Lambadaris, sections 4 and 5',
    parameters: { slot: '1 s', unit: '1 b', marginal, innovation: [{ from: -width / 2, to: width / 2, weight: 1 }] },
  };
}

export const tes = defineModel({
  name: 'tes',
  title: 'TES',
  summary: 'A random walk round a circle, seen through a marginal: small steps give strong correlation.',
  parameters: {
    ...frameFields,
    innovation: list(
      piece,
      { title: 'Innovation', description: "The density of the walk's step, as uniform pieces with weights." },
      'innovation',
      1,
      100,
    ),
    stitching: number(
      { title: 'Stitching', description: 'Where on the circle the largest values lie: ½ smooths the path, 1 is none.' },
      { atLeast: 0, atMost: 1 },
    ).prefault(1),
    sign: choice(['+', '-'], {
      title: 'Sign',
      description: 'TES− reflects every other slot, so that neighbours are negatively correlated.',
    }).prefault('+'),
    levels: integer(
      { title: 'Levels', description: 'Quantizes the circle to this many levels (QTES); continuous unless set.' },
      { atLeast: 2, atMost: 4096 },
    ).optional(),
  },
  check({ innovation, levels }, refuse) {
    const thin = innovation.findIndex(({ from, to }) => to - from < NARROWEST);
    if (thin >= 0) refuse(['innovation', thin, 'to'], `must be at least ${NARROWEST} above from`);
    else if (!innovation.some(({ weight }) => weight > 0)) refuse('innovation', 'needs a piece with weight above 0');
    else if (levels && !mixes(quantizedLattice(innovation, levels))) {
      refuse('levels', 'are too few for this innovation: the walk would never mix. Add levels, or widen it');
    }
  },
  presets: [
    exponentialFrames('moderately correlated', 1 / 2),
    exponentialFrames('highly correlated', 1 / 8),
    exponentialFrames('independent', 1),
  ],
  create({ slot: slotSeconds, unit, stitching, sign, levels, ...parameters }) {
    const marginal = createMarginal(parameters.marginal, unit);
    const innovation = normalizedPieces(parameters.innovation);
    const shape = distortion(marginal, stitching);
    const alternating = sign === '-';
    const factors = stepFactors(innovation, levels);
    const relaxationSlots = 1 / (1 - Math.max(...factors.map(({ modulus }) => modulus)));
    const variances = lazy(() => harmonicVariances(shape, marginal.variance, factors, alternating, levels));
    const lattice = latticeOf(innovation, levels);
    const logMgf = modularLogMgf(marginal, shape, lattice, alternating, relaxationSlots);
    const unsolved = marginal.mgfLimit > 0 ? tooSlowToSolve(lattice, relaxationSlots) : HEAVY_TAIL;
    const noVariance = marginal.variance < Infinity ? undefined : INFINITE_VARIANCE;
    const { bitsAt, logMeanExp } = shape;
    const walk = { innovation, stitching, alternating, levels };
    const form: ModularForm = { kind: 'modular', slotSeconds, marginal, bitsAt, logMeanExp, ...walk };
    return {
      ...frameProperties(marginal, slotSeconds),
      get gamma() {
        return noVariance ?? variances().varianceRate / slotSeconds;
      },
      workVariance: noVariance ?? ((seconds) => variances().sumVariance(wholeSlots(seconds, slotSeconds))),
      effectiveBandwidth: unsolved ?? ((theta) => logMgf(theta, Infinity) / (theta * slotSeconds)),
      workLogMgf:
        unsolved ??
        ((s, seconds) => {
          const slots = wholeSlots(seconds, slotSeconds);
          return slots && slots * logMgf(s, slots);
        }),
      memorySeconds: relaxationSlots * slotSeconds,
      form,
      generator: {
        level: 'slotted',
        slotSeconds,
        start: (count, random) => modularStream(form, count, random),
      },
    };
  },
});
