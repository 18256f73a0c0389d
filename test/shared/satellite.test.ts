import { expect, test } from 'vitest';
import { dataDelayDistribution, loadFigures, scenarioCurves } from '../../src-shared/figures/satellite.ts';
import { lossTable } from '../../src-shared/tables/satellite-comparison.ts';
import { describeSatellite, satelliteRows } from '../../src-shared/tables/satellite.ts';
import { network, poisson, simulate } from '../engine/satellite/scenarios.ts';

const classes = [poisson('real-time', 0.6), poisson('data', 0.2)];
const light = await simulate(network({ terminals: 4 }, classes, { delay: 20 }), 4000);
const overloaded = await simulate(network({ terminals: 24 }, classes, { delay: 20 }), 1000);
const variant = { scheduler: 'pooled', requests: 'pre-assigned' };
const sweep = { curves: [{ ...variant, points: [light, overloaded] }] };
const curves = scenarioCurves([{ name: 'Not swept' }, { name: 'Swept', sweep }], variant);

test('an unseen loss is worded and drawn as a bound, never as zero', () => {
  expect(describeSatellite(light)).toMatch(
    /^With 4 terminals \(20% load\), real-time loss is below .*within the limit/,
  );
  expect(lossTable(curves).rows[0].slice(0, 2)).toEqual(['Swept', expect.stringMatching(/^< /)]);
  const [seen, bound] = loadFigures(curves)[1].series;
  expect(seen.points.map(({ y }) => y)).toEqual([null, overloaded.loss.value]);
  expect(bound).toMatchObject({ dashed: true, points: [{ y: light.loss.high }, { y: null }] });
});

test('an overloaded network gets no figure for its delay', () => {
  expect(describeSatellite(overloaded)).toMatch(/the data delay has no steady value\.$/);
  const delays = satelliteRows(overloaded).filter(({ title }) => title.includes('delay'));
  expect(delays.map(({ value }) => value)).toEqual(['no steady value']);
  expect(loadFigures(curves)[0].series[0].points.map(({ y }) => y)).toEqual([light.delay.mean, null]);
  expect(dataDelayDistribution(overloaded)).toBeUndefined();
  expect(dataDelayDistribution(light).series[0].points[0]).toMatchObject({ x: 2.5, y: 1 });
});
