/** Measured traffic: the bits that arrived in each of a row of equal slots. */
export interface Series {
  slotSeconds: number;
  /** Finite and not negative. Slots that were not measured are left out, never filled with zeros. */
  bits: Float64Array;
  /** Where measurements are missing: `slots` slots were left out just before `bits[index]`. */
  gaps?: { index: number; slots: number }[];
  /** When the first slot began, in seconds since 1970, where the file says. Times with no zone count as UTC. */
  startEpochSeconds?: number;
  /** How many packets were binned, where the file listed packets. */
  packets?: number;
  /** The times between the first packets (a million at most), for the index of dispersion for intervals. */
  packetGapSeconds?: Float64Array;
}
