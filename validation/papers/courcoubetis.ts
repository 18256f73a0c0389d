import { Random } from '../../src-engine/numerics/random.ts';
import { formatNumber, formatPercent, formatRate, formatSize, formatTime } from '../../src-engine/scenario/format.ts';
import { studySourceGamma } from '../../src-engine/statistics/gamma-study.ts';
import { pointAt, readingOf, runStudy, sourcesOf, valueOf } from '../examples.ts';
import { differenceText, type Table } from '../table.ts';

const EXAMPLE = 'courcoubetis';
const RULES = { peak: 'Peak', gaussian: 'Gaussian', 'e-star': 'E\\*', 'e-dagger': 'E†', exact: 'Exact' };
const DELTA = 15;

/** Section 3's two kinds of source: the paper's (4) and (5), in bits and seconds. */
const SOURCES = [
  { title: 'voice', study: 'figure-1-voice', group: 1, a: 64e3, lambda: 1 / 0.65, mu: 1 / 0.352 },
  { title: 'videophone', study: 'figure-1-video', group: 20, a: 945e3, lambda: 1 / 1.273, mu: 1 / 0.321 },
];

function printedBandwidths({ group, a, lambda, mu }: (typeof SOURCES)[number], bufferBits: number): number[] {
  const s = DELTA / bufferBits;
  const star = (lambda * a) / (lambda + mu) + (s * lambda * mu * a ** 2) / (lambda + mu) ** 3;
  const dagger = (a * s - mu - lambda + Math.sqrt((mu - lambda - a * s) ** 2 + 4 * lambda * mu)) / (2 * s);
  return [group * star, group * dagger];
}

/** Section 4's G(B) for one source with a = 1 kb/s and μ = 1/s, served at E*. */
function printedOverflow(lambda: number, bufferKb: number): number {
  const c = lambda / (1 + lambda) + (DELTA * lambda) / (bufferKb * (1 + lambda) ** 3);
  return (lambda / ((1 + lambda) * c)) * Math.exp((-(1 + lambda - lambda / c) * bufferKb) / (1 - c));
}

const overTarget = (probability: number, delta = DELTA) => formatNumber(probability * Math.exp(delta));

export const courcoubetis: Table[] = [
  {
    name: 'courcoubetis-figure-1',
    by: 'analysis',
    async cells(workers) {
      const rows = [];
      for (const source of SOURCES) {
        const points = await runStudy(workers, `${EXAMPLE}/${source.study}`);
        for (const point of points.filter(({ index }) => index % 10 === 0)) {
          const bufferBits = Number(point.at[0]);
          const [star, dagger] = printedBandwidths(source, bufferBits);
          const rates = [star, valueOf(point, 'capacity', 'e-star'), dagger, valueOf(point, 'capacity', 'e-dagger')];
          rows.push([source.title, formatSize(bufferBits), ...rates.map((bps) => formatRate(bps, 4))]);
        }
      }
      return [['Source', 'Buffer', 'Their (4)', 'Our E\\*', 'Their (5)', 'Our E†'], ...rows];
    },
  },
  {
    name: 'courcoubetis-figures-2-3',
    by: 'simulation',
    cells() {
      const published = { voice: 'about 1 min', videophone: 'about 5 min', autoregressive: 'about 5 min' };
      const rows = Object.entries(published).map(([name, time]) => {
        const [source] = sourcesOf(`${EXAMPLE}/${name}`);
        const { readings, estimate, settledAfterSeconds } = studySourceGamma(source, new Random(1));
        const truth = Number(source.gamma);
        const near = readings[readings.findLastIndex(({ gamma }) => Math.abs(gamma / truth - 1) > 0.25) + 1];
        const times = [near?.seconds, settledAfterSeconds].map((seconds) =>
          seconds ? formatTime(seconds, 2) : 'never',
        );
        return [name, time, ...times, differenceText(estimate.gamma, truth)];
      });
      return [
        ['Source', 'Published: accurate after', 'Within 25% from', 'Called settled from', 'Final error'],
        ...rows,
      ];
    },
  },
  {
    name: 'courcoubetis-figure-4',
    by: 'analysis',
    async cells(workers) {
      const points = await runStudy(workers, `${EXAMPLE}/figure-4`, ([bits]) => [2e4, 2e5].includes(Number(bits)));
      const rows = [0.25, 2.5].flatMap((lambda) =>
        [20, 200].map((kb) => {
          const ours = valueOf(pointAt(points, 1000 * kb, `λ = ${lambda}/s`), 'audit', 'e-star');
          return [`${lambda}/s`, `${kb} kb`, overTarget(printedOverflow(lambda, kb)), overTarget(ours)];
        }),
      );
      return [['λ', 'Buffer', 'Their G(B) ÷ target', 'Ours'], ...rows];
    },
  },
  {
    name: 'courcoubetis-figure-5',
    by: 'analysis',
    async cells(workers) {
      const buffers = [1e5, 2e5, 5e5, 1e6];
      const points = await runStudy(workers, `${EXAMPLE}/figure-5`, ([bits]) => buffers.includes(Number(bits)));
      const rows = [10, 20, 50, 100].map((count) => [
        count,
        '0.5 to 0.8',
        ...buffers.map((bits) => overTarget(valueOf(pointAt(points, bits, count), 'audit', 'e-star'))),
      ]);
      return [['Sources', 'Published', ...buffers.map((bits) => `Ours at ${formatSize(bits)}`)], ...rows];
    },
  },
  {
    name: 'courcoubetis-figures-6-7',
    by: 'simulation',
    async cells(workers) {
      const buffers = [8e6, 16e6, 32e6];
      const rows = [];
      for (const [figure, traffic] of Object.entries({ 6: '20 AR(1) videophones', 7: '10 videophones, 100 voices' })) {
        const points = await runStudy(workers, `${EXAMPLE}/figure-${figure}`, ([b]) => buffers.includes(Number(b)));
        const cells = points.map((point) => {
          const { value, low, high } = readingOf(point, 'audit', 'e-star');
          const [ours, from, to] = [value, low, high].map((p) => formatNumber(Number(p) * Math.exp(9), 2));
          return `${ours} (${from} to ${to})`;
        });
        rows.push([traffic, '0.1 to 1', ...cells]);
      }
      return [['Traffic', 'Published', ...buffers.map((bits) => `Ours at ${formatSize(bits)}`)], ...rows];
    },
  },
  {
    name: 'courcoubetis-figures-8-9',
    by: 'analysis',
    async cells(workers) {
      const studies = { 'figure-8': ['voice, 4 Mb/s', 5e4, 5e5, 5e6], 'figure-9': ['video, 25 Mb/s', 1e6, 1e7, 1e8] };
      const rows = [];
      for (const [study, [title, ...buffers]] of Object.entries(studies)) {
        for (const point of await runStudy(workers, `${EXAMPLE}/${study}`, ([bits]) => buffers.includes(bits))) {
          const loads = Object.keys(RULES).map((rule) => formatPercent(valueOf(point, 'admittedLoad', rule)));
          rows.push([title, formatSize(Number(point.at[0])), ...loads]);
        }
      }
      return [['Link', 'Buffer', ...Object.values(RULES)], ...rows];
    },
  },
  {
    name: 'courcoubetis-hundred-voices',
    by: 'analysis',
    async cells(workers) {
      const rules = { ...RULES, cde: 'CDE' };
      const points = await runStudy(workers, `${EXAMPLE}/hundred-voices`, ([bits]) => bits === 1e5 || bits === 1e6);
      const rows = points.map((point) => [
        formatSize(Number(point.at[0])),
        ...Object.keys(rules).map((rule) => (valueOf(point, 'capacity', rule) / 1e6).toFixed(3)),
      ]);
      return [['Buffer', ...Object.values(rules)], ...rows];
    },
  },
];
