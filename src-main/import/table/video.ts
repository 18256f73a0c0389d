import type { Column } from './layout.ts';
import { namesPacketLength } from './names.ts';

export const FFPROBE_FLAGS = /^[K_][D_][C_]?$/;
const FRAME_TYPE = /^(I|P|B|IDR|PB|[IPB][-_ ](SLICE|frame))$/i;
const FRAME_NUMBER = /^(frame([ _]?(no\.?|nr\.?|number))?|pts(_time)?)$/i;

/** The column that shows a table's rows to be video frames: their types, ffprobe's flags, or else their numbers. */
export function frameColumn(columns: Column[]): Column | undefined {
  const ofTypes = ({ cells }: Column) =>
    cells.filter((cell) => FRAME_TYPE.test(cell) || FFPROBE_FLAGS.test(cell)).length >= 0.9 * cells.length &&
    cells.some((cell) => /^[IPK_]/i.test(cell));
  // A capture's packets are called frames too.
  const ofPackets = columns.some(({ name }) => namesPacketLength(name));
  return (
    columns.find(ofTypes) ?? columns.find(({ name }) => !ofPackets && columns.length > 1 && FRAME_NUMBER.test(name))
  );
}
