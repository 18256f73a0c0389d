import { InputError } from '../input-error.ts';
import { sum } from '../numerics/vectors.ts';
import { formatCount, formatNumber } from '../scenario/format.ts';
import { frameShapeOf, requestSlotsOf } from './frame.ts';
import { cellsPerFrame, longestMemoryFrames, type ClassLoad } from './load.ts';
import type { Satellite } from './schema.ts';

const MAX_STREAMS = 500_000;
const MAX_WORK = 3e8;
const MAX_QUEUED_CELLS = 2e7;
/** A long-range dependent slotted source lays out its whole path at once. */
const MAX_LAID_OUT_SLOTS = 5e7;
const USUAL_WORK = 500_000;
const USUAL_FRAMES = 5000;
const MAX_FRAMES = 2 ** 22;
/** Queues that need more than this show it in their backlog, and the run is then lengthened. */
const MAX_MEMORY_FRAMES = 150;

/** The frames of one replication. */
export interface RunLength {
  warmUpFrames: number;
  measuredFrames: number;
}

const sourceSlotsOf = (load: ClassLoad[]) => sum(load.map(({ sourceSlotsPerFrame }) => sourceSlotsPerFrame));

/** In cells; a slot or a terminal with nothing to send costs much less than one. */
function workPerFrame(satellite: Satellite, load: ClassLoad[]): number {
  const { terminals } = satellite;
  return terminals * (cellsPerFrame(load) + sourceSlotsOf(load) / 2) + (satellite.slotsPerFrame + terminals) / 8 + 4;
}

/** Sources start in their stationary state, so only the requests in flight and the data queues have to fill. */
function warmUpFramesOf(satellite: Satellite, load: ClassLoad[]): number {
  const { grantLagFrames, trafficSlots } = frameShapeOf(satellite);
  if (cellsPerFrame(load, 'data') === 0) return grantLagFrames + 1;
  const framesBetweenTurns = satellite.terminals / (requestSlotsOf(satellite) || trafficSlots);
  const memoryFrames = Math.min(3 * longestMemoryFrames(load), MAX_MEMORY_FRAMES);
  return Math.ceil(8 * (grantLagFrames + 1) + 4 * framesBetweenTurns + memoryFrames);
}

export function isAffordable(satellite: Satellite, load: ClassLoad[], length: RunLength): boolean {
  const frames = length.warmUpFrames + length.measuredFrames;
  const excess = satellite.terminals * cellsPerFrame(load) - frameShapeOf(satellite).usableSlots;
  const queuedPerFrame = Math.min(excess, satellite.terminals * cellsPerFrame(load, 'data'));
  const laidOutPerFrame = satellite.terminals * sourceSlotsOf(load.filter(({ memoryFrames }) => memoryFrames === null));
  return (
    frames <= MAX_FRAMES &&
    frames * laidOutPerFrame <= MAX_LAID_OUT_SLOTS &&
    frames * workPerFrame(satellite, load) <= MAX_WORK &&
    frames * queuedPerFrame <= MAX_QUEUED_CELLS
  );
}

/** Throws an InputError for a network too large to simulate. */
export function runLengthOf(satellite: Satellite, load: ClassLoad[]): RunLength {
  const streams = satellite.terminals * sum(load.map((entry) => entry.streams));
  if (streams > MAX_STREAMS) {
    const fault = `need ${formatCount(streams)} separate sources, and at most ${formatCount(MAX_STREAMS)} can be simulated`;
    throw new InputError(`${fault}: use fewer terminals or classes, or aligned phases`, 'satellite.terminals');
  }
  const warmUpFrames = warmUpFramesOf(satellite, load);
  const usualFrames = Math.min(USUAL_FRAMES, Math.ceil(USUAL_WORK / workPerFrame(satellite, load)));
  const measuredFrames = Math.max(4 * warmUpFrames, usualFrames);
  if (!isAffordable(satellite, load, { warmUpFrames, measuredFrames })) {
    const offered = formatNumber(satellite.terminals * cellsPerFrame(load));
    const fault = `offer ${offered} cells a frame to ${formatCount(satellite.slotsPerFrame)} slots`;
    const needed = `too much to simulate for the ${formatCount(warmUpFrames + measuredFrames)} frames that a run needs`;
    throw new InputError(
      `${fault}, ${needed}: use fewer terminals, or check their sources' rates and slots`,
      'satellite.terminals',
    );
  }
  return { warmUpFrames, measuredFrames };
}
