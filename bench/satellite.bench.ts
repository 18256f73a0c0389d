import { simulateSatellite } from '../src-engine/satellite/simulate.ts';
import { satelliteTasks } from '../src-engine/satellite/tasks.ts';
import { parseLinkScenario, parseScenario } from '../src-engine/scenario/parse.ts';
import type { SatelliteScenario } from '../src-engine/scenario/schema.ts';
import { simulate } from '../src-engine/simulation/simulate.ts';
import { simulationTasks } from '../src-engine/simulation/tasks.ts';
import { inlineWorkers } from '../src-engine/tasks.ts';
import { bestSeconds, type Figure } from './harness.ts';

const FRAME_SECONDS = 0.024;
const TERMINALS = 820;
/** The voice-dominant mix of Di Girolamo and Le-Ngoc, as Poisson cells, at 80% load. */
const MIX = [
  { kind: 'real-time', cellsPerFrame: 0.35 },
  { kind: 'real-time', cellsPerFrame: 0.05 },
  { kind: 'data', cellsPerFrame: 0.1 },
];
const CELLS_A_SECOND = (0.5 * TERMINALS) / FRAME_SECONDS;

const sourceOf = (cellsPerFrame: number) => ({ model: 'poisson', packet: '48 B', rate: cellsPerFrame / FRAME_SECONDS });

function network(scale: number): SatelliteScenario {
  return parseScenario({
    target: { loss: 1e-4 },
    classes: MIX.map(({ kind, cellsPerFrame }) => ({ kind, source: sourceOf(cellsPerFrame) })),
    satellite: {
      slotsPerFrame: 512 * scale,
      carriers: 8 * scale,
      cell: '48 B',
      frame: FRAME_SECONDS,
      roundTrip: '270 ms',
      terminals: TERMINALS * scale,
      scheduler: 'pooled',
      requests: 'pre-assigned',
    },
  }) as SatelliteScenario;
}

const workers = inlineWorkers({ ...satelliteTasks, ...simulationTasks });

async function scaling(): Promise<Figure> {
  const length = { warmUpFrames: 100, measuredFrames: 900 };
  const secondsAt = (scale: number) =>
    bestSeconds(() =>
      workers.run('satelliteReplications', { scenario: network(scale), length, seed: 1, first: 0, count: 2 }),
    );
  const large = await secondsAt(10);
  const small = await secondsAt(1);
  const detail = `${large.toFixed(2)} s against ${small.toFixed(3)} s`;
  return { name: 'ten times the terminals on ten times the slots', value: large / small, atMost: 12, detail };
}

/** Whole runs of one duration, with the same traffic on a link of the transponder's capacity. */
async function cellAgainstPacket(): Promise<Figure> {
  const link = parseLinkScenario({
    link: { capacity: '8.192 Mb/s', buffer: '1 ms' },
    target: { loss: 1e-4 },
    classes: MIX.map(({ cellsPerFrame }) => ({ count: TERMINALS, source: sourceOf(cellsPerFrame) })),
  });
  const options = { seed: 1, precision: 0.1, maxSeconds: 600, durationSeconds: 600, method: 'plain' } as const;
  const nanosecondsEach = async (run: () => unknown) =>
    (1e9 * (await bestSeconds(run))) / (CELLS_A_SECOND * options.durationSeconds);
  const cell = await nanosecondsEach(() => simulateSatellite(network(1), options, workers));
  const packet = await nanosecondsEach(() => simulate(link, options, workers));
  const detail = `${cell.toFixed(0)} ns against ${packet.toFixed(0)} ns`;
  return { name: "a cell against the link simulator's packet", value: cell / packet, atMost: 5, detail };
}

export default async function* (): AsyncGenerator<Figure> {
  yield await scaling();
  yield await cellAgainstPacket();
}
