/** A deadline is a reading of `Date.now()`, so that it means the same in every worker. */
export const deadlineAfter = (seconds: number): number => Date.now() + 1000 * seconds;

export const secondsUntil = (deadline: number): number => Math.max(0, (deadline - Date.now()) / 1000);

/** How far a run has come: by its time, or by its work if that is further. */
export function fractionDone(deadline: number, maxSeconds: number, byWork: number): number {
  return Math.min(1, Math.max(1 - secondsUntil(deadline) / maxSeconds || 0, byWork));
}
