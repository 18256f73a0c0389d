import { InputError } from '../input-error.ts';

/** What the class at this place is called until it is given a name. */
export const defaultClassName = (index: number): string => `Class ${index + 1}`;

/** Where the class of this name is; the first, if none is named. */
export function classIndexOf({ classes }: { classes: { name: string }[] }, name: string | undefined): number {
  const index = name === undefined ? 0 : classes.findIndex((trafficClass) => trafficClass.name === name);
  if (index >= 0) return index;
  const names = classes.map((trafficClass) => `"${trafficClass.name}"`).join(', ');
  throw new InputError(`no class is called "${name}": use one of ${names}`, 'class');
}
