import { classesToDraw } from '../../src-engine/generate/classes.ts';
import type { GenerateOptions } from '../../src-engine/generate/options.ts';
import { forEachPacket } from '../../src-engine/generate/packets.ts';
import { InputError } from '../../src-engine/input-error.ts';
import { Random } from '../../src-engine/numerics/random.ts';
import { formatCount, formatNumber, formatTime } from '../../src-engine/scenario/format.ts';
import type { TrafficClass } from '../../src-engine/scenario/multiplex.ts';
import type { Scenario } from '../../src-engine/scenario/schema.ts';
import { binArrivals } from '../../src-engine/simulation/arrivals/bins.ts';
import { describeTraffic } from '../../src-engine/simulation/traffic.ts';
import type { ProgressListener, TaskContext } from '../../src-engine/tasks.ts';
import type { Generated } from '../../src-shared/api/sources.ts';
import type { Destination } from '../replace-file.ts';
import { writeInBlocks, type BlockWriter } from './block-writer.ts';
import { HEADER_BYTES, MAX_CAPTURE_SECONDS, MAX_PACKET_BYTES, pcapHeader, pcapRecords } from './pcap.ts';

const MAX_EVENTS = 1e10;
const MOST_SLOTS_A_BLOCK = 256;
/** A block is about a second's work at most, so that progress keeps coming. */
const MOST_EVENTS_A_BLOCK = 1e7;
const PACKETS_A_REPORT = 10_000;

interface Job {
  classes: TrafficClass[];
  options: GenerateOptions;
  seconds: number;
  out: BlockWriter;
  progress: ProgressListener;
}

/** Without the noise that binary arithmetic leaves in the last digits. */
const tidy = (value: number, digits: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(digits)));

/** Packets, frames and changes of rate. Fluids and frames are cut into packets of `cutBits`. */
function eventsPerSecond(classes: TrafficClass[], cutBits: number): number {
  return classes.reduce((total, entry) => {
    const { meanBps, packetBits = cutBits, generator } = entry.source;
    const frames = generator.level === 'slotted' ? 1 / generator.slotSeconds : 0;
    const changes = generator.level === 'fluid' && entry.count > 0 ? describeTraffic([entry]).workPerSecond : 0;
    return total + entry.count * (meanBps / packetBits + frames) + changes;
  }, 0);
}

function writeSlots({ classes, options: { slots, slot, seed }, seconds, out, progress }: Job) {
  const stream = binArrivals(classes, new Random(seed), slot, seconds);
  const eventsASlot = slot * eventsPerSecond(classes, Infinity);
  const block = new Float64Array(Math.min(MOST_SLOTS_A_BLOCK, Math.ceil(MOST_EVENTS_A_BLOCK / eventsASlot)));
  let totalBits = 0;
  out.write('time,bits\n');
  for (let done = 0; done < slots; done += block.length) {
    const bits = block.subarray(0, slots - done);
    stream.fill(bits);
    let lines = '';
    for (let i = 0; i < bits.length; i++) {
      totalBits += bits[i];
      lines += `${tidy((done + i) * slot, 15)},${tidy(bits[i], 12)}\n`;
    }
    out.write(lines);
    progress(done / slots, 'Writing traffic');
  }
  return { totalBits, packets: null };
}

function captureRecords({ count, source }: TrafficClass, index: number, cutBits: number) {
  const bytes = count > 0 ? (source.packetBits ?? cutBits) / 8 : HEADER_BYTES;
  if (Number.isInteger(bytes) && bytes >= HEADER_BYTES && bytes <= MAX_PACKET_BYTES) return pcapRecords(bytes, index);
  throw new InputError(
    `a capture needs whole bytes, from ${HEADER_BYTES} B to ${formatCount(MAX_PACKET_BYTES)} B, not ${bytes} B: ` +
      'change it, or write a CSV of packets',
    source.packetBits ? `classes[${index}].source.packet` : 'packet',
  );
}

function writePackets({ classes, options: { format, packet, seed }, seconds, out, progress }: Job) {
  const records = format === 'pcap' ? classes.map((entry, index) => captureRecords(entry, index, packet)) : undefined;
  let [packets, totalBits] = [0, 0];
  out.write(records ? pcapHeader() : 'time,bits\n');
  forEachPacket(classes, new Random(seed), seconds, packet, (time, bits, classIndex) => {
    out.write(records ? records[classIndex](time) : `${time.toFixed(9)},${bits}\n`);
    totalBits += bits;
    if (++packets % PACKETS_A_REPORT === 0) progress(time / seconds, 'Writing packets');
  });
  return { totalBits, packets };
}

function checkSize(classes: TrafficClass[], { format, packet }: GenerateOptions, seconds: number): void {
  const events = seconds * eventsPerSecond(classes, format === 'slots' ? Infinity : packet);
  if (events > MAX_EVENTS) {
    const [needed, most] = [events, MAX_EVENTS].map((count) => formatNumber(count, 2));
    throw new InputError(
      `would take about ${needed} packets, frames or changes of rate, and the most is ${most}: use fewer`,
      'slots',
    );
  }
  if (format === 'pcap' && seconds > MAX_CAPTURE_SECONDS) {
    throw new InputError("would outlast a capture's clock, which ends after 68 years: use fewer", 'slots');
  }
}

function warningsFor(scenario: Scenario, classes: TrafficClass[], seconds: number): string[] {
  const warnings = classes.flatMap(({ name, source: { form } }) => {
    const lasts = form?.kind === 'recorded' ? form.series.bits.length * form.series.slotSeconds : Infinity;
    return lasts < seconds * (1 - 1e-9) ? [`${name} is a trace of ${formatTime(lasts)}, so it repeats.`] : [];
  });
  return 'satellite' in scenario ? [...warnings, "This is one terminal's traffic."] : warnings;
}

/** Streams a scenario's traffic into a file. */
export function writeTraffic(
  input: Destination & { scenario: Scenario; options: GenerateOptions },
  { series, progress }: TaskContext,
): Generated {
  const { scenario, options, file } = input;
  const { format, slots, slot, seed } = options;
  const classes = classesToDraw(scenario, { series, progress });
  const seconds = slots * slot;
  checkSize(classes, options, seconds);
  const write = format === 'slots' ? writeSlots : writePackets;
  const totals = writeInBlocks(input, (out) => write({ classes, options, seconds, out, progress }));
  const warnings = warningsFor(scenario, classes, seconds);
  return { file, format, slots, slot, seed, ...totals, meanRate: totals.totalBits / seconds, warnings };
}
