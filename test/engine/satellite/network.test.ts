import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { Arrivals, FrameArrivals } from '../../../src-engine/satellite/arrivals.ts';
import { columnOf } from '../../../src-engine/satellite/frame-plan.ts';
import { buildTerminalClasses } from '../../../src-engine/satellite/load.ts';
import { sum } from '../../../src-engine/numerics/vectors.ts';
import { Network } from '../../../src-engine/satellite/network.ts';
import { Tally } from '../../../src-engine/satellite/tally.ts';
import { noSeries } from '../../../src-engine/tasks.ts';
import { network, poisson } from './scenarios.ts';

const NAMES = 'ABC';
const runsOf = (plan) => [...plan.holders.subarray(0, plan.holderCount)].map((t) => [t, plan.slots[t]]);
const cellsIn = (entries) => sum(entries.value.subarray(0, entries.length));

/** Plays scripted arrivals on three terminals and two carriers of two slots. A request at the end of frame k is for k + 2. */
function play(settings, script) {
  const { satellite } = network({ slotsPerFrame: 4, terminals: 3, roundTrip: 1, ...settings }, [poisson('data', 1)]);
  const net = new Network(satellite, new Random(1));
  return script.map(({ realTime = {}, data = {} }) => {
    const arrivals = new FrameArrivals();
    for (const name in realTime) arrivals.realTime.push(NAMES.indexOf(name), realTime[name]);
    for (const name in data) for (const time of data[name]) arrivals.data.push(NAMES.indexOf(name), time);
    const tally = new Tally(1);
    net.step(arrivals, tally);
    return {
      slots: runsOf(net.plan)
        .map(([terminal, run]) => NAMES[terminal].repeat(run))
        .join(''),
      lost: tally.realTimeOffered[0] - tally.realTimeSent[0],
      free: tally.dataInFreeSlots,
      waited: Number(tally.waitFrames.toFixed(9)),
      queued: net.terminals.queues.lengths.join(''),
      awaited: net.terminals.awaited.join(''),
    };
  });
}

describe('three terminals, worked out on paper', () => {
  const script = [
    { realTime: { A: 2 }, data: { B: [0.2, 0.3, 0.4], C: [0.6] } },
    {},
    { data: { A: [2.7], C: [2.1] } },
    {},
    {},
  ];

  test('threshold scheduler, pre-assigned requests', () => {
    expect(play({ scheduler: 'threshold', threshold: 1 }, script)).toEqual([
      // All slots are free, but B's (at 0) and C's (at 0.5) begin before their cells arrive.
      { slots: 'AABC', lost: 0, free: 0, waited: 0, queued: '031', awaited: '031' },
      // Three cells leave in free slots, after 1.3, 1.7 and 0.9, and nothing is asked for again.
      { slots: 'BBCA', lost: 0, free: 3, waited: 3.9, queued: '010', awaited: '031' },
      // A is held to its threshold, and B to one carrier. C's new cell takes the slot asked for its old one: 2.1 + 0.9.
      { slots: 'ABBC', lost: 1, free: 0, waited: 3, queued: '100', awaited: '110' },
      // B gets the slot it is owed; the free turn goes on from C, and A's cell leaves after 1.3.
      { slots: 'BBCA', lost: 0, free: 1, waited: 1.3, queued: '000', awaited: '100' },
      { slots: 'AACB', lost: 0, free: 0, waited: 0, queued: '000', awaited: '000' },
    ]);
  });

  test('pooled scheduler, no free assignment', () => {
    expect(play({ freeAssignment: false }, script)).toEqual([
      { slots: '', lost: 0, free: 0, waited: 0, queued: '031', awaited: '031' },
      { slots: '', lost: 0, free: 0, waited: 0, queued: '031', awaited: '031' },
      // Both real-time cells go, so C's request must wait: 2.3 + 2.7.
      { slots: 'AABB', lost: 0, free: 0, waited: 5, queued: '112', awaited: '112' },
      // First come, first served: 3.1 + 3.4.
      { slots: 'BC', lost: 0, free: 0, waited: 6.5, queued: '101', awaited: '101' },
      { slots: 'AC', lost: 0, free: 0, waited: 4.7, queued: '000', awaited: '000' },
    ]);
  });

  test('a piggybacked request needs a cell to ride on, and covers only what had arrived', () => {
    const frames = play({ requests: 'piggyback' }, [{ data: { B: [0.1, 0.2, 0.3] } }, { data: { B: [1.4, 1.6] } }]);
    expect(frames.map(({ queued, awaited }) => [queued, awaited])).toEqual([
      ['030', '000'],
      ['030', '020'],
    ]);
  });

  test('one pre-assigned request slot goes round the terminals', () => {
    const frames = play({ requestSlots: 1, freeAssignment: false }, [{ data: { B: [0.1], C: [0.2] } }, {}, {}]);
    expect(frames.map(({ awaited }) => awaited)).toEqual(['000', '010', '011']);
  });

  test('a collision loses real-time cells, and data is asked for again a round trip later', () => {
    const settings = { requests: 'random-access', requestSlots: 1, freeAssignment: false };
    const frames = play(settings, [{ realTime: { A: 1 }, data: { B: [0.5] } }, {}, {}, {}, {}]);
    expect(frames.map(({ slots, lost, waited }) => [slots, lost, waited])).toEqual([
      ['', 0, 0],
      ['', 0, 0],
      ['', 1, 0],
      ['', 0, 0],
      ['B', 0, 4],
    ]);
  });
});

const anyNetwork = fc
  .record({
    carriers: fc.integer({ min: 1, max: 5 }),
    slotsPerCarrier: fc.integer({ min: 2, max: 6 }),
    terminals: fc.integer({ min: 1, max: 12 }),
    roundTrip: fc.constantFrom(0.3, 1, 4.2),
    scheduler: fc.constantFrom('threshold', 'pooled'),
    threshold: fc.integer({ min: 1, max: 3 }),
    requests: fc.constantFrom('pre-assigned', 'piggyback', 'random-access'),
    requestSlots: fc.integer({ min: 1, max: 10 }),
    requestSize: fc.constantFrom(undefined, 10),
    free: fc.boolean(),
    rates: fc.array(fc.constantFrom(0.02, 0.3, 2.5), { minLength: 4, maxLength: 4 }),
  })
  .map(({ slotsPerCarrier, free, rates, ...satellite }) =>
    network(
      {
        ...satellite,
        slotsPerFrame: slotsPerCarrier * satellite.carriers,
        freeAssignment: free || satellite.requests === 'piggyback',
      },
      rates.map((rate, index) => poisson(index % 2 ? 'data' : 'real-time', rate)),
    ),
  );

function forEachFrame(check) {
  const property = fc.property(anyNetwork, fc.nat(), (scenario, seed) => {
    const arrivals = new Arrivals(buildTerminalClasses(scenario, noSeries), scenario.satellite, 140, new Random(seed));
    const net = new Network(scenario.satellite, new Random(seed, 1));
    const tally = new Tally(4);
    const seen = { realTime: 0, data: 0, asked: 0 };
    for (let frame = 0; frame < 140; frame++) {
      const cells = arrivals.nextFrame();
      net.step(cells, tally);
      seen.realTime += cellsIn(cells.realTime);
      seen.data += cells.data.length;
      seen.asked += cellsIn(net.inFlight[frame % net.inFlight.length].data);
      if (!check(net, tally, seen, scenario.satellite)) return false;
    }
    return seen.data + seen.realTime > 0;
  });
  fc.assert(property, { numRuns: 60 });
}

describe('in every frame of any network', () => {
  test('every cell is delivered, lost or still queued', () => {
    forEachFrame((net, tally, seen) => {
      const held = net.inFlight.reduce((all, one) => all + cellsIn(one.realTime) + cellsIn(one.collidedRealTime), 0);
      return (
        seen.data === tally.dataSent + sum(net.terminals.queues.lengths) &&
        seen.data === sum(tally.waitHistogram) + net.terminals.queues.total &&
        seen.realTime === sum(tally.realTimeOffered) + held &&
        tally.realTimeSent.every((sent, index) => sent <= tally.realTimeOffered[index])
      );
    });
  });

  test('the satellite hears no more requests than there were cells', () => {
    forEachFrame((net, _tally, seen) => seen.asked <= seen.data && net.terminals.awaited.every((slots) => slots >= 0));
  });

  test('no slot is given twice, and no terminal sends on two carriers at once', () => {
    forEachFrame(({ plan }, _tally, _seen, { slotsPerFrame, freeAssignment }) => {
      const { slotsPerCarrier, overheadSlots, usableSlots } = plan.shape;
      const carriersInUse = Array.from({ length: slotsPerCarrier }, (_, column) => (column < overheadSlots ? 1 : 0));
      const senders = new Set();
      let taken = overheadSlots;
      for (const [terminal, run] of runsOf(plan)) {
        for (let nth = 0; nth < run; nth++) {
          const column = columnOf(nth, taken % slotsPerCarrier, run, slotsPerCarrier);
          senders.add(`${terminal} at ${column}`);
          carriersInUse[column]++;
        }
        taken += run;
      }
      return (
        senders.size === sum(plan.slots) &&
        carriersInUse.every((carriers) => carriers <= slotsPerFrame / slotsPerCarrier) &&
        plan.slots.every((slots, terminal) => plan.realTimeSlots[terminal] + plan.dataSlots[terminal] <= slots) &&
        (!freeAssignment || senders.size === usableSlots)
      );
    });
  });
});
