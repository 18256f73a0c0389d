import { methods } from '../src-engine/methods/registry.ts';

/** The keys of the rules that the product is about, which charts and simulations show unless asked for more. */
export const FRONT_METHODS = methods.filter(({ front }) => front).map(({ key }) => key);
