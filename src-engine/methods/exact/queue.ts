/** A queue that can be solved for one measure. */
export interface ExactQueue {
  /** ln of the overflow probability, or of the bits lost a second. Overflow is asked for above the mean rate only. */
  logValue(capacityBps: number, bufferBits: number): number;
  /** About how long that takes on a desktop. */
  secondsPerCall: number;
}
