import { cfdama } from './papers/cfdama.ts';
import { courcoubetis } from './papers/courcoubetis.ts';
import { elwalid } from './papers/elwalid.ts';
import { krunz } from './papers/krunz.ts';
import { subramanian } from './papers/subramanian.ts';
import { yang } from './papers/yang.ts';

export const PAGE = new URL('../docs/validation.md', import.meta.url);
export const TABLES = [...courcoubetis, ...elwalid, ...yang, ...krunz, ...subramanian, ...cfdama];
