import { InputError } from '../../../src-engine/input-error.ts';
import { formatCount } from '../../../src-engine/scenario/format.ts';

/** Far above any link's largest packet: a longer record is damage, and must not be waited for. */
export const LONGEST_RECORD_BYTES = 1 << 24;

export interface CaptureInterface {
  /** Counting from 0 through the whole file, as Wireshark does. */
  number: number;
  name: string;
  linkType: number;
  /** How many packets the file holds from it, and how many the capturing program says it lost. */
  packets: number;
  dropped: number;
}

/** One object serves every packet in turn: nothing may keep it. */
export interface Packet {
  interface: CaptureInterface;
  seconds: number;
  /** Added to `seconds`; may exceed a second, or be negative. */
  nanoseconds: number;
  wireBytes: number;
  /** The captured bytes are `data[start..end)`. */
  data: Buffer;
  start: number;
  end: number;
}

export abstract class CaptureParser<Interface extends CaptureInterface = CaptureInterface> {
  readonly interfaces: Interface[] = [];

  /** Passes on the packets of the whole records at the start of `data`, and returns how many bytes those take. */
  abstract parse(data: Buffer, listener: (packet: Packet) => void): number;

  protected damage(fault = "the next record's length is impossible"): InputError {
    const packets = this.interfaces.reduce((sum, each) => sum + each.packets, 0);
    return new InputError(
      `The capture is damaged after packet ${formatCount(packets)}: ${fault}. Copy it again, or keep the good part with editcap.`,
    );
  }
}

export function viewOf(data: Buffer): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}
