import { InputError } from '../../../src-engine/input-error.ts';
import { counted } from '../../../src-engine/scenario/format.ts';
import type { Series } from '../../../src-engine/statistics/series.ts';
import type { Job } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { quoted } from '../notes.ts';
import { PacketBins } from '../series/packet-bins.ts';
import type { TraceFile } from '../trace-file.ts';
import { FILTER_OPTIONS, PacketFilter } from './filter.ts';
import type { CaptureInterface, CaptureParser, Packet } from './packet.ts';

interface Moment {
  seconds: number;
  nanoseconds: number;
}

/** One pass over the file. Slots start at `origin`, or else at the first packet kept. */
async function scan(file: TraceFile, parser: CaptureParser, job: Job, origin?: Moment) {
  const filter = new PacketFilter(job.options);
  const bins = new PacketBins(job);
  const take = (packet: Packet) => {
    if (!filter.keeps(packet)) return;
    const { seconds, nanoseconds } = packet;
    origin ??= { seconds, nanoseconds };
    bins.add((seconds - origin.seconds) * 1e9 + (nanoseconds - origin.nanoseconds), 8 * packet.wireBytes);
  };
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of file.chunks(LIMITS.captureBytes)) {
    const data = rest.length ? Buffer.concat([rest, chunk]) : chunk;
    rest = data.subarray(parser.parse(data, take));
  }
  return { bins, origin, interfaces: parser.interfaces, unreadable: filter.unreadable, cutOff: rest.length > 0 };
}

function noteInterfaces(interfaces: CaptureInterface[], { options, notes }: Job): void {
  const busy = interfaces.filter(({ packets }) => packets > 0);
  notes.offer(
    'interface',
    busy.map(({ number, name, packets }) => ({
      value: String(number),
      label: `${number}${name && ` ${quoted(name)}`} (${counted(packets, 'packet')})`,
    })),
  );
  if (busy.length > 1 && options.interface === undefined) {
    notes.warn(`The packets of ${busy.length} interfaces were added together; set the interface to keep one.`);
  }
  const dropped = busy.reduce((sum, each) => sum + each.dropped, 0);
  if (dropped)
    notes.warn(`The capturing program dropped ${counted(dropped, 'packet')}, so the real traffic was heavier.`);
}

function nothingKept(interfaces: CaptureInterface[], unreadable: number, { options }: Job): InputError {
  const filters = FILTER_OPTIONS.filter((option) => options[option] !== undefined);
  if (!filters.length || !interfaces.some(({ packets }) => packets > 0))
    return new InputError('The capture is empty: it has no whole packets.');
  const others = filters.length > 1 ? ' that the other filters keep' : '';
  const untested = unreadable ? ` (${counted(unreadable, 'packet')} had no readable IP header)` : '';
  return new InputError(filters.map((path) => ({ path, message: `matches no packet${others}${untested}` })));
}

/** Adds up a capture's lengths on the wire, slot by slot. Nothing of the packets' content is kept. */
export async function readCapture(file: TraceFile, newParser: () => CaptureParser, job: Job): Promise<Series> {
  const { notes } = job;
  notes.applies(...FILTER_OPTIONS);
  let pass = await scan(file, newParser(), job);
  if (pass.origin && pass.bins.earliestNs < 0 && job.options.slot) {
    const earliest = { ...pass.origin, nanoseconds: pass.origin.nanoseconds + pass.bins.earliestNs };
    pass = await scan(file, newParser(), job, earliest);
  }
  const { bins, origin, interfaces, unreadable, cutOff } = pass;
  noteInterfaces(interfaces, job);
  if (!origin) throw nothingKept(interfaces, unreadable, job);
  if (cutOff) notes.warn('The capture is cut off inside a packet; the whole packets before it were read.');
  if (unreadable)
    notes.warn(
      `Left out ${counted(unreadable, 'packet')} that the filter could not test: an unknown link type, or too few bytes captured.`,
    );
  return bins.series(origin.seconds + origin.nanoseconds / 1e9);
}
