import * as catalogue from './catalogue.ts';
import type { Method } from './method.ts';

export const methods: Method[] = Object.values(catalogue).sort((a, b) => a.order - b.order);

/** The keys of the rules that the product is about, which charts and simulations show unless asked for more. */
export const FRONT_METHODS = methods.filter(({ front }) => front).map(({ key }) => key);

/** The key itself, for one that a newer Headroom stored. */
export function methodTitle(key: string): string {
  return methods.find((method) => method.key === key)?.title ?? key;
}
