/** Stands in for a number that would be outside a method's assumptions. */
export interface Declined {
  notApplicable: string;
}

export type OrDeclined<T> = T | Declined;

export function decline(reason: string): Declined {
  return { notApplicable: reason };
}

export function isDeclined(value: unknown): value is Declined {
  return typeof value === 'object' && value !== null && 'notApplicable' in value;
}
