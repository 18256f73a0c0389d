import type { GenerateOptions, GenerateOptionsDocument } from '../../src-engine/generate/options.ts';
import type { SourcePreview } from '../../src-engine/generate/preview.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';

export interface Generated extends Omit<GenerateOptions, 'packet'> {
  file: string;
  /** Null for a CSV of slots. */
  packets: number | null;
  totalBits: number;
  meanRate: number;
  warnings: string[];
}

export interface SourceApi {
  /** Of the first class's source, in a scenario that holds one of it. */
  'sources.preview'(input: { document: ScenarioDocument }): SourcePreview;
  /** An earlier file at `path` is replaced only by a whole new one. */
  'sources.generate'(input: { document: ScenarioDocument; options: GenerateOptionsDocument; path: string }): Generated;
}
