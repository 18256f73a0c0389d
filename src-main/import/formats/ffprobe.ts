import { z } from 'zod';
import { InputError } from '../../../src-engine/input-error.ts';
import { LINE_END } from '../decode.ts';
import type { Job, TraceFormat } from '../format.ts';
import { lineFault, quoted } from '../notes.ts';
import { frameSeries } from '../series/frames.ts';
import { BYTE } from '../series/measurements.ts';
import { FFPROBE_FLAGS } from '../table/video.ts';
import { parseJson, shaped } from './document.ts';

const START = /^\s*(\{\s*"packets"\s*:|packet\|\w+=|packet,(video|audio|subtitle|data),)|^\s*\[PACKET\]\s*$/m;
const CSV_FIELDS = ['section', 'codec_type', 'stream_index', 'pts', 'pts_time', 'dts', 'dts_time'];
const listing = z.object({ packets: z.array(z.record(z.string(), z.unknown())) });

interface ListedPacket {
  fields: Record<string, unknown>;
  /** Unknown in JSON. */
  line?: number;
}

function keyAndValue(pair: string): string[] {
  return pair.trim().split('=', 2);
}

function csvFields(line: string): ListedPacket['fields'] {
  const cells = line.split(',');
  // The fields between differ from version to version, but the last three are always size, position and flags.
  const size = cells[cells.findIndex((cell) => FFPROBE_FLAGS.test(cell)) - 2];
  return { ...Object.fromEntries(CSV_FIELDS.map((name, index) => [name, cells[index]])), size };
}

/** The default, compact and CSV styles. */
function packetsInLines(text: string): ListedPacket[] {
  const packets: ListedPacket[] = [];
  let open: ListedPacket | undefined;
  for (const [index, raw] of text.split(LINE_END).entries()) {
    const [content, line] = [raw.trim(), index + 1];
    if (content === '[PACKET]') packets.push((open = { fields: {}, line }));
    else if (content === '[/PACKET]') open = undefined;
    else if (open) {
      const [key, value] = keyAndValue(content);
      open.fields[key] ??= value;
    } else if (content.startsWith('packet|'))
      packets.push({ fields: Object.fromEntries(content.split('|').map(keyAndValue)), line });
    else if (content.startsWith('packet,')) packets.push({ fields: csvFields(content), line });
  }
  if (open?.line) throw lineFault(open.line, 'the listing is cut off inside this packet: remove it');
  return packets;
}

/** The stream asked for, or the only one, or the only video. */
function chooseStream(packets: ListedPacket[], { options, notes }: Job): ListedPacket[] {
  const streams = [...Map.groupBy(packets, ({ fields }) => String(fields.stream_index ?? 0))];
  const typeOf = ([first]: ListedPacket[]) => String(first.fields.codec_type ?? 'stream');
  notes.offer(
    'series',
    streams.map(([value, stream]) => ({ value, label: `${value} ${quoted(typeOf(stream))}` })),
  );
  const wanted = options.series?.toString() ?? (streams.length > 1 ? 'video' : undefined);
  const matching = streams.filter(
    ([index, stream]) => wanted === undefined || wanted === index || wanted === typeOf(stream),
  );
  if (matching.length !== 1) throw notes.question('series', 'must name one of the streams');
  const [[index, stream]] = matching;
  notes.found('series', index);
  if (streams.length > 1) notes.warn(`Only stream ${index} of the file's ${streams.length} was read.`);
  return stream;
}

export const ffprobe: TraceFormat = {
  name: 'ffprobe packet listing',
  recognises: ({ headText }) => START.test(headText.slice(0, 8000)),
  async read(file, job) {
    const text = await file.text();
    const all = /^\s*\{/.test(text)
      ? shaped(listing, parseJson(text)).packets.map((fields) => ({ fields }))
      : packetsInLines(text);
    if (!all.length) throw new InputError('The listing is empty: it has no packets.');
    const packets = chooseStream(all, job);
    const values = Float64Array.from(packets, ({ fields: { size }, line }, index) => {
      if (/^\d{1,12}$/.test(String(size))) return Number(size);
      throw new InputError(
        "the packet has no size: list it with ffprobe's -show_packets",
        line ? `line ${line}` : `packet ${index + 1}`,
      );
    });
    const times = Float64Array.from(
      packets,
      ({ fields }) =>
        [fields.pts_time, fields.dts_time].map((time) => parseFloat(String(time))).find(Number.isFinite) ?? NaN,
    );
    return frameSeries({ values, times, kind: 'amounts', unit: BYTE }, job);
  },
};
