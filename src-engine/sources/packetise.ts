import { isDeclined } from '../declined.ts';
import { InputError } from '../input-error.ts';
import { EventHeap } from '../numerics/event-heap.ts';
import { logAdd } from '../numerics/log-sum.ts';
import type { Random } from '../numerics/random.ts';
import { formatCount } from '../scenario/format.ts';
import type { FluidStream, PacketStream } from './generator.ts';
import { requireFewChanges } from './packets.ts';
import type { Source } from './source.ts';

const MAX_SOURCES = 200_000;

/**
 * Each spell of a source at one rate is a train of evenly spaced packets. Trains at the peak rate share one spacing, so
 * they keep their order and a ring serves them. A heap holds only each train's first packet, and the slower trains.
 */
class PacketTrains implements PacketStream {
  private readonly fluids: FluidStream[];
  private readonly packetBits: number;
  private readonly peakSpacing: number;
  // By source: when its spell ends, the share of a packet built up by then, and its train's spacing and packets to go.
  private readonly spellEnds: Float64Array;
  private readonly builtUp: Float64Array;
  private readonly spacings: Float64Array;
  private readonly packetsLeft: Float64Array;
  private readonly waiting: EventHeap;
  private readonly ringTimes: Float64Array;
  private readonly ringSources: Int32Array;
  private head = 0;
  private tail = 0;
  private now = 0;
  private readonly spellSeconds = new Float64Array(1);
  private readonly spellBps = new Float64Array(1);

  constructor(fluids: FluidStream[], packetBits: number, peakBps: number, random: Random) {
    const count = fluids.length;
    this.fluids = fluids;
    this.packetBits = packetBits;
    this.peakSpacing = packetBits / peakBps;
    this.spellEnds = new Float64Array(count);
    this.builtUp = Float64Array.from(fluids, () => random.uniform());
    this.spacings = new Float64Array(count);
    this.packetsLeft = new Float64Array(count);
    this.waiting = new EventHeap(count);
    this.ringTimes = new Float64Array(2 ** Math.ceil(Math.log2(count + 1))).fill(Infinity);
    this.ringSources = new Int32Array(this.ringTimes.length);
    for (let source = 0; source < count; source++) this.awaitTrain(source);
  }

  /** Follows a source to its next spell that completes a packet. */
  private awaitTrain(source: number): void {
    for (;;) {
      this.fluids[source].fill(this.spellSeconds, this.spellBps);
      const start = this.spellEnds[source];
      this.spellEnds[source] += this.spellSeconds[0];
      if (this.spellBps[0] === 0) continue;
      const spacing = this.packetBits / this.spellBps[0];
      const before = this.builtUp[source];
      const packets = before + this.spellSeconds[0] / spacing;
      this.builtUp[source] = packets - Math.floor(packets);
      if (packets < 1) continue;
      this.spacings[source] = spacing;
      this.packetsLeft[source] = Math.floor(packets);
      this.waiting.push(source, start + (1 - before) * spacing);
      return;
    }
  }

  fill(gapSeconds: Float64Array, bits: Float64Array): void {
    bits.fill(this.packetBits);
    for (let i = 0; i < gapSeconds.length;) {
      if (this.waiting.firstTime < this.ringTimes[this.head]) this.sendWaiting(gapSeconds, i++);
      else i = this.sendFromRing(gapSeconds, i);
    }
  }

  private sendWaiting(gapSeconds: Float64Array, i: number): void {
    const time = this.waiting.firstTime;
    const source = this.waiting.pop();
    // Rounding can put a train's first packet a hair before the last of the one before.
    gapSeconds[i] = Math.abs(time - this.now);
    this.now = time;
    if (--this.packetsLeft[source] === 0) return this.awaitTrain(source);
    if (this.spacings[source] !== this.peakSpacing) return this.waiting.push(source, time + this.spacings[source]);
    this.ringTimes[this.tail] = time + this.peakSpacing;
    this.ringSources[this.tail] = source;
    this.tail = (this.tail + 1) % this.ringTimes.length;
  }

  /** Until a train ends or a waiting one is due; returns the next place in `gapSeconds`. */
  private sendFromRing(gapSeconds: Float64Array, i: number): number {
    const { ringTimes, ringSources, packetsLeft, peakSpacing } = this;
    const until = this.waiting.firstTime;
    const mask = ringTimes.length - 1;
    let { head, tail, now } = this;
    let ended = -1;
    while (i < gapSeconds.length && ringTimes[head] <= until) {
      const time = ringTimes[head];
      const source = ringSources[head];
      ringTimes[head] = Infinity;
      head = (head + 1) & mask;
      gapSeconds[i++] = Math.abs(time - now);
      now = time;
      if (--packetsLeft[source] === 0) {
        ended = source;
        break;
      }
      ringTimes[tail] = time + peakSpacing;
      ringSources[tail] = source;
      tail = (tail + 1) & mask;
    }
    this.head = head;
    this.tail = tail;
    this.now = now;
    if (ended >= 0) this.awaitTrain(ended);
    return i;
  }
}

/**
 * A fluid source that sends a packet each time that much has built up. Its work in any time is the fluid's, rounded up or
 * down to whole packets without bias. So the long-run properties carry over, those over a finite time become upper
 * bounds, and the fluid's exact solutions no longer apply.
 */
export function packetised(fluid: Source, packetBits: number, changesPerSecond: number): Source {
  const { generator, meanBps, peakBps, workLogMgf, workVariance } = fluid;
  if (generator.level !== 'fluid' || isDeclined(peakBps))
    throw new TypeError('Only a fluid with a peak can be packetised.');
  const roundingVariance = packetBits ** 2 / 4;
  return {
    ...fluid,
    packetBits,
    burstBits: packetBits,
    workLogMgf: isDeclined(workLogMgf)
      ? workLogMgf
      : (s, seconds) => {
          // Over more than one spacing, Hoeffding's lemma bounds the rounding's part. Within it, one packet comes or none.
          if (peakBps * seconds > packetBits) return workLogMgf(s, seconds) + (s * s * roundingVariance) / 2;
          const chance = (meanBps * seconds) / packetBits;
          return logAdd(Math.log1p(-chance), Math.log(chance) + s * packetBits);
        },
    workVariance: isDeclined(workVariance)
      ? workVariance
      : (seconds) => workVariance(seconds) + Math.min(roundingVariance, packetBits * meanBps * seconds),
    form: undefined,
    fluidForm: fluid.form,
    generator: {
      level: 'packets',
      start(count, random, horizonSeconds) {
        if (count > MAX_SOURCES) {
          throw new InputError(
            `at most ${formatCount(MAX_SOURCES)} sources can be simulated packet by packet: use fewer, or leave out "packet"`,
            'count',
          );
        }
        requireFewChanges(changesPerSecond, meanBps / packetBits);
        const fluids = Array.from({ length: count }, () => generator.start(1, random, horizonSeconds));
        return new PacketTrains(fluids, packetBits, peakBps, random);
      },
    },
  };
}
