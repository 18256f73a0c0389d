import { decline, isDeclined, type OrDeclined } from '../../declined.ts';
import { commonSlotSeconds, present } from '../../scenario/classes.ts';
import type { TrafficClass } from '../../scenario/multiplex.ts';
import type { Form, MarkovFluidForm } from '../../sources/forms.ts';
import { matrixProcess } from './cell-chain.ts';
import { gaussianProcess } from './gaussian.ts';
import { modularProcess } from './modular.ts';
import { twistableModulated } from './modulated.ts';
import { twistablePackets } from './packets.ts';
import { repeatProcess } from './repeat.ts';
import { twistableSlots, type SlotProcess } from './slotted.ts';
import type { Twistable } from './twistable.ts';

/** All the classes together. Independent traffic twists class by class, with one θ. */
export interface TwistableTraffic extends Required<Omit<Twistable, 'sampler'>> {
  classes: Twistable[];
  /** The slot's length when every class is slotted on one aligned clock; null otherwise. */
  alignedSlotSeconds: number | null;
  /** Infinite without packets. */
  smallestPacketBits: number;
  largestPacketBits: number;
}

/** A twist takes dense matrix products, and an estimate takes hundreds of twists. */
const MOST_STATES = 64;

function slotProcess(form: Extract<Form, { slotSeconds: number }>): SlotProcess {
  switch (form.kind) {
    case 'markov-slots':
      return matrixProcess(form);
    case 'repeat':
      return repeatProcess(form);
    case 'modular':
      return modularProcess(form);
    case 'gaussian':
      return gaussianProcess(form);
  }
}

function twistableFluid(form: MarkovFluidForm, count: number, memorySeconds: number): Twistable {
  const packetsPerSecond = form.bps.map(() => 0);
  return twistableModulated({ ...form, copies: count * form.copies, packetsPerSecond, packetBits: 0 }, memorySeconds);
}

const isOnOff = (form?: Form): form is MarkovFluidForm =>
  form?.kind === 'markov-fluid' && form.bps.length === 2 && form.bps[0] === 0;

function twistableClass({ name, count, source, phase, emission }: TrafficClass): OrDeclined<Twistable> {
  const { form, fluidForm, packetBits, memorySeconds } = source;
  const refuse = (reason: string) => decline(`Rare-event simulation can't serve ${name}, which ${reason}.`);
  if (packetBits && isOnOff(fluidForm)) {
    const packetiser = { count, group: fluidForm.copies, peakBps: fluidForm.bps[1], packetBits };
    return twistablePackets(twistableFluid(fluidForm, count, memorySeconds), packetiser);
  }
  if (form?.kind === 'recorded') return refuse('is a trace, with no model of what it has not shown');
  if (!form) return refuse('has neither a Markov nor a Gaussian form to twist');
  if ('slotSeconds' in form) {
    if (emission === 'burst') return refuse('sends its frames as bursts');
    return twistableSlots(slotProcess(form), count, phase, memorySeconds);
  }
  if (form.generator.length > MOST_STATES) return refuse(`has more than ${MOST_STATES} states`);
  if (form.kind === 'markov-fluid') return twistableFluid(form, count, memorySeconds);
  return twistableModulated({ ...form, copies: count, bps: form.generator.map(() => 0) }, memorySeconds);
}

export function twistableTraffic(all: TrafficClass[]): OrDeclined<TwistableTraffic> {
  const classes: Twistable[] = [];
  for (const trafficClass of present(all)) {
    const twistable = twistableClass(trafficClass);
    if (isDeclined(twistable)) return twistable;
    classes.push(twistable);
  }
  const total = (of: (twistable: Twistable) => number) => classes.reduce((sum, twistable) => sum + of(twistable), 0);
  const packets = present(all).flatMap(({ source }) => source.packetBits ?? []);
  return {
    classes,
    alignedSlotSeconds: commonSlotSeconds(all),
    smallestPacketBits: Math.min(...packets),
    largestPacketBits: Math.max(0, ...packets),
    meanBps: total(({ meanBps }) => meanBps),
    reachBps: total(({ reachBps }) => reachBps),
    stepSeconds: Math.min(...classes.map(({ stepSeconds }) => stepSeconds)),
    memorySeconds: Math.max(...classes.map(({ memorySeconds }) => memorySeconds)),
    unresolved: (route) => total((twistable) => twistable.unresolved(route)),
    untwistedVariance: total(({ untwistedVariance }) => untwistedVariance ?? 0),
    logMgf: (twist) => total((twistable) => twistable.logMgf(twist)),
    cost: (seconds) => ({
      perTwist: total((twistable) => twistable.cost(seconds).perTwist),
      perPath: total((twistable) => twistable.cost(seconds).perPath),
    }),
  };
}
