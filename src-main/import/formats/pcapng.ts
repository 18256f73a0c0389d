import { PcapngParser, SECTION_BLOCK } from '../capture/pcapng-parser.ts';
import { readCapture } from '../capture/read-capture.ts';
import type { TraceFormat } from '../format.ts';

export const pcapng: TraceFormat = {
  name: 'pcapng capture',
  recognises: ({ head }) => head.length >= 4 && head.readUInt32LE() === SECTION_BLOCK,
  read: (file, job) => readCapture(file, () => new PcapngParser(), job),
};
