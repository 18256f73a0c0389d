import { isDeclined } from '../declined.ts';
import { Random } from '../numerics/random.ts';
import { caveatsOf } from '../scenario/classes.ts';
import { buildClasses } from '../scenario/multiplex.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import type { Source } from '../sources/source.ts';
import type { TaskContext } from '../tasks.ts';
import type { TerminalClass } from './arrivals.ts';
import { streamCountOf } from './cell-streams.ts';
import { wholeUnits } from './frame.ts';

const PACKETS_SAMPLED = 4096;

/** What one class asks of the frame at one terminal. */
export interface ClassLoad {
  name: string;
  kind: TerminalClass['kind'];
  cellsPerFrame: number;
  /** Of one source; zero where it has no peak. */
  peakCellsPerFrame: number;
  /** How long its correlations last; null under long-range dependence. */
  memoryFrames: number | null;
  streams: number;
  /** The slots that its slotted sources go through in a frame. */
  sourceSlotsPerFrame: number;
  caveats: string[];
}

export function buildTerminalClasses(scenario: SatelliteScenario, series: TaskContext['series']): TerminalClass[] {
  return buildClasses(scenario, series).map((traffic, index) => ({ ...traffic, kind: scenario.classes[index].kind }));
}

/** Bits sent for each bit offered, once packets are padded to whole cells. Exact where packets have one size. */
function paddingFactor({ generator, meanBps }: Source, cellBits: number): number {
  if (generator.level !== 'packets' || meanBps === 0) return 1;
  const bits = new Float64Array(PACKETS_SAMPLED);
  generator.start(1, new Random(0), 1).fill(new Float64Array(PACKETS_SAMPLED), bits);
  const paddedBits = bits.reduce((sum, packet) => sum + wholeUnits(packet / cellBits) * cellBits, 0);
  return paddedBits / bits.reduce((sum, packet) => sum + packet, 0);
}

export function terminalLoad(scenario: SatelliteScenario, series: TaskContext['series']): ClassLoad[] {
  const { cell, frame } = scenario.satellite;
  return buildTerminalClasses(scenario, series).map((traffic) => {
    const { name, kind, count, source } = traffic;
    return {
      name,
      kind,
      cellsPerFrame: (count * source.meanBps * paddingFactor(source, cell) * frame) / cell,
      peakCellsPerFrame: isDeclined(source.peakBps) ? 0 : (source.peakBps * frame) / cell,
      memoryFrames: Number.isFinite(source.memorySeconds) ? source.memorySeconds / frame : null,
      streams: streamCountOf(traffic),
      sourceSlotsPerFrame: source.generator.level === 'slotted' ? (count * frame) / source.generator.slotSeconds : 0,
      caveats: caveatsOf([traffic]),
    };
  });
}

function sending(load: ClassLoad[], kind?: ClassLoad['kind']): ClassLoad[] {
  return load.filter((entry) => entry.cellsPerFrame > 0 && (kind === undefined || entry.kind === kind));
}

/** At one terminal; of both kinds unless one is named. */
export function cellsPerFrame(load: ClassLoad[], kind?: ClassLoad['kind']): number {
  return sending(load, kind).reduce((sum, entry) => sum + entry.cellsPerFrame, 0);
}

export function longestMemoryFrames(load: ClassLoad[], kind?: ClassLoad['kind']): number {
  return Math.max(0, ...sending(load, kind).map(({ memoryFrames }) => memoryFrames ?? Infinity));
}

/** The most that one real-time source sends at its peak rate for as long as its memory, up to `frames`. */
export function largestBurstCells(load: ClassLoad[], frames: number): number {
  const bursts = sending(load, 'real-time').map(
    ({ peakCellsPerFrame, memoryFrames }) => peakCellsPerFrame * Math.min(frames, memoryFrames ?? Infinity),
  );
  return Math.max(0, ...bursts);
}
