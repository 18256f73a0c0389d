import type { FramePlan } from './frame-plan.ts';

/** Hands the slots that no one asked for to the terminals in turn, from `next` on. Returns whose turn comes after. */
export function grantFreeSlots(plan: FramePlan, next: number): number {
  const unusable = plan.shape.trafficSlots - plan.shape.usableSlots;
  while (plan.unassigned > unusable) {
    plan.grant(next, 1);
    if (++next === plan.slots.length) next = 0;
  }
  return next;
}
