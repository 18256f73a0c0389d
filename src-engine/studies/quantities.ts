/** How a number is written: the same names as a figure's axes. */
export type Unit = 'size' | 'rate' | 'time' | 'probability' | 'share' | 'count' | 'number';

interface PlottedQuantity {
  title: string;
  description: string;
  unit: Unit;
  /** What can give it: the rules or simulation on a link, or simulation of a satellite network. */
  from: ('analysis' | 'simulation' | 'satellite')[];
}

/** What a study can plot. */
export const QUANTITIES = {
  overflow: {
    title: 'Overflow',
    description: 'The share of time that an unlimited queue holds more than the buffer.',
    unit: 'probability',
    from: ['analysis', 'simulation'],
  },
  loss: {
    title: 'Loss',
    description: 'The share of offered traffic that is dropped.',
    unit: 'probability',
    from: ['analysis', 'simulation', 'satellite'],
  },
  capacity: {
    title: 'Capacity needed',
    description: 'The least capacity that meets the target.',
    unit: 'rate',
    from: ['analysis', 'simulation'],
  },
  audit: {
    title: "Outcome at each rule's capacity",
    description: "What really happens to the target's measure on a link of the capacity that the rule asks for.",
    unit: 'probability',
    from: ['analysis'],
  },
  admitted: {
    title: 'Sources admitted',
    description: 'The most sources of one class that meet the target, with the other classes held.',
    unit: 'count',
    from: ['analysis', 'simulation'],
  },
  admittedLoad: {
    title: 'Attainable utilization',
    description: 'How full the link runs with as many sources as are admitted.',
    unit: 'share',
    from: ['analysis', 'simulation'],
  },
  buffer: {
    title: 'Buffer needed',
    description: 'The least buffer that meets the target.',
    unit: 'size',
    from: ['analysis'],
  },
  utilization: {
    title: 'Utilization',
    description: 'The share of the capacity that carries traffic.',
    unit: 'share',
    from: ['simulation', 'satellite'],
  },
  frameError: {
    title: 'Frame errors',
    description: "The share of a slotted source's frames that lose any bit.",
    unit: 'probability',
    from: ['simulation'],
  },
  meanDelay: {
    title: 'Mean delay',
    description: "The average wait in an unlimited queue; on a satellite network, a data cell's time to the ground.",
    unit: 'time',
    from: ['simulation', 'satellite'],
  },
  p99Delay: {
    title: '99% delay',
    description: 'The delay that one part in a hundred of the traffic exceeds.',
    unit: 'time',
    from: ['simulation', 'satellite'],
  },
} satisfies Record<string, PlottedQuantity>;

export type QuantityKey = keyof typeof QUANTITIES;
export const QUANTITY_KEYS = Object.keys(QUANTITIES) as [QuantityKey, ...QuantityKey[]];

export type StudyBy = 'analysis' | 'simulation' | 'both';

export function quantitiesFor(by: StudyBy, isSatellite: boolean): QuantityKey[] {
  const wanted = isSatellite ? ['satellite'] : by === 'both' ? ['analysis', 'simulation'] : [by];
  return QUANTITY_KEYS.filter((key) => QUANTITIES[key].from.some((origin) => wanted.includes(origin)));
}
