import { frameShapeOf } from '../../src-engine/satellite/frame.ts';
import type { ClassLoad } from '../../src-engine/satellite/load.ts';
import type { Satellite } from '../../src-engine/satellite/schema.ts';

/** Lines any closer would hide the slots. */
const MOST_COLUMNS_RULED = 160;
const MOST_ROWS_RULED = 32;
const OVERHEAD_STYLE = 8;

/** The slots that one use takes of an average frame. Outlines are SVG paths, with a slot as the unit square. */
export interface FramePart {
  label: string;
  style: number;
  slots: number;
  outline: string;
}

/** The slots from `first` up to `end`, counted along each carrier in turn. */
function outlineOf(first: number, end: number, columns: number): string {
  const [top, bottom] = [first, end].map((slot) => Math.floor(slot / columns));
  return `M${first % columns} ${top}H${columns}V${bottom}H${end % columns}v1H0V${top + 1}H${first % columns}Z`;
}

/** In the order served: requests, real-time classes, data. What doesn't fit runs off the last carrier. */
export function framePartsOf(satellite: Satellite, load: ClassLoad[]): FramePart[] {
  const { slotsPerCarrier, overheadSlots } = frameShapeOf(satellite);
  const classes = load
    .map(({ name, kind, cellsPerFrame }, style) => {
      return { label: name, style, kind, slots: satellite.terminals * cellsPerFrame };
    })
    .toSorted((a, b) => Number(a.kind === 'data') - Number(b.kind === 'data'));
  let taken = 0;
  const nextSlot = () => Math.round(Math.min(taken, satellite.slotsPerFrame));
  return [{ label: 'Requests', style: OVERHEAD_STYLE, slots: overheadSlots }, ...classes]
    .filter(({ slots }) => slots > 0)
    .map(({ label, style, slots }) => {
      const first = nextSlot();
      taken += slots;
      return { label, style, slots, outline: outlineOf(first, nextSlot(), slotsPerCarrier) };
    });
}

export function rulesOf(carriers: number, columns: number): string {
  const lines = (count: number, most: number, draw: (at: number) => string) =>
    count > most ? '' : Array.from({ length: count - 1 }, (_, index) => draw(index + 1)).join('');
  return (
    lines(columns, MOST_COLUMNS_RULED, (x) => `M${x} 0v${carriers}`) +
    lines(carriers, MOST_ROWS_RULED, (y) => `M0 ${y}h${columns}`)
  );
}
