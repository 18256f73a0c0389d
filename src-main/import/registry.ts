import type { TraceFormat } from './format.ts';
import { delimited } from './formats/delimited.ts';

/** The first that recognises a file reads it. */
export const FORMATS: TraceFormat[] = [delimited];
