import { formatPercent } from '../scenario/format.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import { cellsPerFrame, longestMemoryFrames, type ClassLoad } from './load.ts';
import type { Summary } from './summary.ts';

function queueWarning({ queues, demand }: Summary, load: ClassLoad[]): string | undefined {
  if (queues === 'full') {
    const need = `its cells need ${formatPercent(demand)} of the slots that the terminals can use`;
    return `The network is overloaded: ${need}, so the data delay has no steady value.`;
  }
  if (queues === 'growing') {
    return 'The data queues were still growing when the run ended, so their delay has no steady value that it could find.';
  }
  if (queues === 'unsettled') {
    return `With ${formatPercent(demand)} of the slots in use, the data queues may not have settled: the true delay may be longer.`;
  }
  if (cellsPerFrame(load, 'data') > 0 && longestMemoryFrames(load) === Infinity) {
    return "The traffic is long-range dependent: bursts longer than a replication can add to the delay's far tail.";
  }
  return undefined;
}

export function warningsOf(scenario: SatelliteScenario, load: ClassLoad[], summary: Summary): string[] {
  return [
    queueWarning(summary, load),
    scenario.target.overflow !== undefined &&
      'A satellite network has no buffer to overflow, so target.overflow was read as target.loss.',
    ...load.flatMap(({ caveats }) => caveats),
  ].filter((warning) => typeof warning === 'string');
}
