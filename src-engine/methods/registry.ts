import * as catalogue from './catalogue.ts';
import type { Method } from './method.ts';

export const methods: Method[] = Object.values(catalogue).sort((a, b) => a.order - b.order);

/** The key itself, for one that a newer Headroom stored. */
export function methodTitle(key: string): string {
  return methods.find((method) => method.key === key)?.title ?? key;
}
