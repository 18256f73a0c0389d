import { InputError } from '../input-error.ts';
import * as catalogue from './catalogue.ts';
import type { Method } from './method.ts';

export const methods: Method[] = Object.values(catalogue).sort((a, b) => a.order - b.order);

/** The keys of the rules that the product is about, which charts and simulations show unless asked for more. */
export const FRONT_METHODS = methods.filter(({ front }) => front).map(({ key }) => key);

/** The key itself, for one that a newer Headroom stored. */
export function methodTitle(key: string): string {
  return methods.find((method) => method.key === key)?.title ?? key;
}

/** All of them unless some are named. */
export function chosenMethods(keys: string[] | undefined): Method[] {
  const unknown = keys?.find((key) => !methods.some((method) => method.key === key));
  if (unknown === undefined) return methods.filter(({ key }) => keys?.includes(key) ?? true);
  throw new InputError(`no method is called "${unknown}": use ${methods.map(({ key }) => key).join(', ')}`, 'methods');
}
