import { frameShapeOf } from '../../src-engine/satellite/frame.ts';
import { cellsPerFrame, type ClassLoad } from '../../src-engine/satellite/load.ts';
import type { Satellite } from '../../src-engine/satellite/schema.ts';
import { counted, formatNumber, formatPercent, formatRate, formatTime } from '../../src-engine/scenario/format.ts';

export function describeOffer({ terminals, slotsPerFrame }: Satellite, load: ClassLoad[]): string {
  const cells = terminals * cellsPerFrame(load);
  const offer = `${terminals === 1 ? 'offers' : 'offer'} ${formatNumber(cells)} cells a frame`;
  const share = `a load of ${formatPercent(cells / slotsPerFrame)}`;
  return `${counted(terminals, 'terminal')} ${offer} to ${counted(slotsPerFrame, 'slot')}: ${share}.`;
}

export function describeFrame(satellite: Satellite): string {
  const { carriers, cell, frame } = satellite;
  const { slotsPerCarrier, grantLagFrames } = frameShapeOf(satellite);
  const carrierBps = (slotsPerCarrier * cell) / frame;
  const capacity = `${formatRate(carriers * carrierBps, 4)} on ${counted(carriers, 'carrier')} of ${formatRate(carrierBps, 4)}`;
  const lag = `${counted(grantLagFrames, 'frame')} (${formatTime(grantLagFrames * frame)})`;
  return `${capacity}. A slot comes ${lag} after it is asked for.`;
}
