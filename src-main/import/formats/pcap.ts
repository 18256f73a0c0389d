import { PcapParser, pcapVariant } from '../capture/pcap-parser.ts';
import { readCapture } from '../capture/read-capture.ts';
import type { TraceFormat } from '../format.ts';

export const pcap: TraceFormat = {
  name: 'pcap capture',
  recognises: ({ head }) => pcapVariant(head) !== undefined,
  read: (file, job) => readCapture(file, () => new PcapParser(), job),
};
