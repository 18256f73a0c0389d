import { describe, expect, test } from 'vitest';
import { withSimulation } from '../../../src-engine/analysis/recommend.ts';
import { replay } from '../../../src-engine/methods/exact/replay.ts';
import { Random } from '../../../src-engine/numerics/random.ts';
import { models } from '../../../src-engine/sources/registry.ts';
import { lan, minisource, recording, scenarioOf, videophone, voice } from '../links.ts';
import { analyze, answerOf, expectWithin, run } from '../methods/scenarios.ts';

const figuresOf = ({ methods }, field, keys) => keys.map((key) => methods[key][field]);
const FRONT = ['mean', 'peak', 'gaussian', 'e-star', 'e-dagger', 'exact'];

describe('a voice trunk', () => {
  const analysis = analyze([[100, voice]], 4e6, 1e6);

  test('each rule admits its own number of sources, and is audited', () => {
    expect(figuresOf(analysis, 'admitted', FRONT)).toEqual([177, 62, 106, 157, 156, 159]);
    expect(figuresOf(analysis, 'audit', FRONT).map(({ verdict }) => verdict)).toEqual([
      'unsafe',
      ...Array(5).fill('safe'),
    ]);
    expectWithin(analysis.methods['e-star'].audit.value, 2.70451879531e-7, 1e-6);
    expect(analysis.recommendation).toBe(
      '2.52 Mb/s keeps overflow within 10⁻⁶, by the exact solution of the queue; peak allocation would take 6.4 Mb/s.',
    );
  });

  test('a buffer given as a time grows with the capacity, and a delay limit caps a size in the same way', () => {
    expectWithin(answerOf('e-dagger', [[100, voice]], 4e6, '100 ms').capacity, 3243939.3598, 1e-8);
    const capped = answerOf('e-dagger', [[100, voice]], 3e6, 1e9, { overflow: 1e-6, delay: 0.1 });
    expectWithin(capped.capacity, 3243939.3598, 1e-8);
    expect(capped.buffer).toBeNull();
  });

  test.each([
    [1e6, undefined, { bits: 1e6, seconds: null }],
    [1e6, 0.1, { bits: 1e6, seconds: 0.1 }],
    ['50 ms', 0.1, { bits: null, seconds: 0.05 }],
    ['200 ms', 0.1, { bits: null, seconds: 0.1 }],
  ])('a buffer of %s with a delay limit of %s says how it grows', (buffer, delay, limits) => {
    const scenario = scenarioOf([[100, voice]], 4e6, buffer, { overflow: 1e-6, delay });
    expect(run('analyze', scenario, { methods: [] }).link.bufferLimits).toEqual(limits);
  });

  test('with no buffer E† is the peak and E* has no answer; with a small one E* passes the peak', () => {
    expect(figuresOf(analyze([[100, voice]], 4e6, 0), 'capacity', ['e-star', 'e-dagger'])).toEqual([null, 6.4e6]);
    const { capacity, notes } = answerOf('e-star', [[100, voice]], 4e6, 1e4);
    expect(capacity).toBeGreaterThan(6.4e6);
    expect(notes.join()).toMatch(/above the peak/);
  });

  test('overload is an answer', () => {
    const overloaded = analyze([[100, voice]], 2e6, 1e6);
    expect(figuresOf(overloaded, 'estimate', FRONT)).toEqual(Array(6).fill(1));
    expect(figuresOf(overloaded, 'buffer', FRONT)).toEqual(Array(6).fill(null));
    expect(overloaded.warnings.join()).toMatch(/overloaded/);
    expectWithin(
      answerOf('exact', [[100, voice]], 1e6, 1e6, { loss: 1e-6 }).estimate,
      1 - 1e6 / overloaded.meanRate,
      1e-9,
    );
  });

  test('a class with no sources changes nothing, but can be the one admitted', () => {
    const scenario = scenarioOf(
      [
        [100, voice],
        [0, videophone, { name: 'Video' }],
      ],
      3e7,
      1e7,
    );
    const { methods } = run('analyze', scenario, { className: 'Video' });
    expectWithin(methods.exact.capacity, answerOf('exact', [[100, voice]], 4e6, 1e7).capacity, 1e-8);
    expect([methods.mean.admitted, methods.peak.admitted, methods.exact.admitted]).toEqual([7, null, null]);
    expect(methods.peak.notes.join()).toMatch(/Video has no peak/);
    expect(() => run('analyze', scenario, { className: 'Data' })).toThrow(/"Video"/);
  });
});

test('constant traffic that just fills the link is safe by every rule', () => {
  const { methods, warnings } = analyze([[3, { model: 'constant', rate: 0.1 }]], 0.3, 0);
  for (const key of [...FRONT, 'cde', 'many-sources']) {
    expect(methods[key], key).toMatchObject({ admitted: 3, audit: { verdict: 'safe' } });
  }
  expect(warnings).toEqual([]);
});

test('a slow solve is deferred while typing, and so is a count that would need one', () => {
  const live = (...scenario) => run('analyze', scenarioOf(...scenario), { effort: 'live' }).methods.exact;
  expect(
    live(
      [
        [20, voice],
        [20, minisource],
      ],
      1e7,
      1e6,
    ),
  ).toMatchObject({ deferred: true, notApplicable: expect.stringMatching(/slow/) });
  expect(live([[100, voice]], 2e8, 1e6)).toMatchObject({ deferred: true, admitted: null, audit: { verdict: 'safe' } });
});

test('the peak rate is not called safe for packets that the buffer cannot hold together', () => {
  const packets = [[10, { ...voice, packet: 1000 }]];
  expect(analyze(packets, 1e6, 5000).warnings.filter((warning) => /treat as a fluid/.test(warning))).toHaveLength(1);
  expect(answerOf('peak', packets, 1e6, 5000).audit).toBeUndefined();
  expect(answerOf('peak', packets, 1e6, 10_000)).toMatchObject({ buffer: 10_000, audit: { verdict: 'safe' } });
});

test.each(models.filter(({ presets }) => presets.length > 0).map((model) => [model.name, model]))(
  'the %s model gets finite figures or a reason from every rule',
  (name, { presets }) => {
    const classes = [[5, { model: name, ...presets[0].parameters }]];
    const { meanRate } = run('analyze', scenarioOf(classes, 1, 0), { methods: [] });
    const analysis = run('analyze', scenarioOf(classes, 1.5 * meanRate, '50 ms'), { effort: 'live' });
    expect(JSON.parse(JSON.stringify(analysis))).toEqual(analysis);
    for (const { capacity } of Object.values(analysis.methods))
      expect(capacity ?? Infinity).toBeGreaterThan(0.99 * meanRate);
  },
);

describe('one recording', () => {
  const random = new Random(3);
  const series = { slotSeconds: 0.04, bits: Float64Array.from({ length: 2000 }, () => 1000 * random.exponential()) };

  test.each(['overflow', 'loss'])('is sized for %s by its replay', (measure) => {
    const analysis = run('analyze', scenarioOf([[1, recording]], 4e4, 2000, { [measure]: 0.01 }), {}, series);
    const { capacity, admitted } = analysis.methods.exact;
    expect(replay(series, capacity, 2000)[measure]).toBeLessThanOrEqual(0.01);
    expect(replay(series, capacity * (1 - 1e-7), 2000)[measure]).toBeGreaterThan(0.01);
    expect(admitted).toBe(0);
    expect(analysis.recommendation).toMatch(/for this recording/);
  });

  test('is not given less than its mean because the buffer outlasts it', () => {
    const analysis = run('analyze', scenarioOf([[1, recording]], 4e4, 1e9, { loss: 1e-6 }), {}, series);
    expectWithin(analysis.methods.exact.capacity, analysis.meanRate, 2e-6);
    expect(analysis.warnings.join()).toMatch(/too short to show/);
  });
});

describe('without an exact solver', () => {
  const analysis = analyze(
    [
      [10, { ...minisource, group: 20 }],
      [100, voice],
    ],
    5e7,
    8e6,
    { overflow: 1e-4 },
  );
  const seen = (value) => ({ value, low: 0.8 * value, high: 1.2 * value });

  test('the recommendation says that nothing has audited it', () => {
    expect(analysis.recommended).toMatchObject({ method: 'cde', basis: 'unaudited' });
    expect(analysis.recommendation).toMatch(/^About .* may keep .* nothing has audited that yet; peak/);
    expect(analysis.methods.peak.audit).toMatchObject({ value: 0, verdict: 'safe' });
    expect(analyze([[1, lan]], 16e6, 2e6).recommendation).toMatch(/may keep .* Many sources .* asks for too little/);
  });

  test('simulation picks the cheapest figure that holds, and none below one that fails', () => {
    const audits = { 'e-star': seen(5e-5), 'e-dagger': seen(1e-5), gaussian: seen(1e-9), mean: seen(1e-9) };
    const audited = withSimulation(analysis, { audits });
    expect(audited.recommended).toMatchObject({ method: 'e-star', basis: 'simulation' });
    expect(audited.methods.mean.audit.by).toBe('exact');
    expect(withSimulation(audited, { audits: { 'e-dagger': seen(1e-3) } }).recommended.method).toBe('gaussian');
    expect(withSimulation(audited, { safeCapacity: 4.75e7 }).recommendation).toMatch(/^47.5 Mb\/s keeps/);
    expect(analysis.methods['e-star'].audit).toBeUndefined();
  });

  test('an undecided audit stays in doubt, and the peak is the last resort', () => {
    expect(withSimulation(analysis, { audits: { cde: seen(1e-4) } }).recommendation).toMatch(/not yet settled/);
    const audits = Object.fromEntries(Object.keys(analysis.methods).map((key) => [key, seen(0.1)]));
    expect(withSimulation(analysis, { audits }).recommended).toMatchObject({ method: 'peak', basis: 'bound' });
  });
});

test("the curves pass through the analysis' own figures", () => {
  const scenario = scenarioOf([[100, voice]], 2.7e6, 1e6, { loss: 1e-6 });
  const { bufferBits, estimates, exact, utilization } = run('bufferCurves', scenario);
  const { methods, meanRate } = run('analyze', scenario);
  const here = bufferBits.indexOf(1e6);
  for (const [key, curve] of Object.entries(estimates)) expectWithin(curve[here], methods[key].estimate, 1e-9);
  for (const [key, curve] of Object.entries(utilization)) {
    expectWithin(curve[here], (methods[key].admitted * meanRate) / 100 / 2.7e6, 1e-9);
  }
  expect(Object.keys(utilization)).toEqual(expect.arrayContaining(FRONT));
  expect(estimates.exact).toEqual(exact.loss);
  expect(exact.overflow[here]).toBeGreaterThan(exact.loss[here]);
});
