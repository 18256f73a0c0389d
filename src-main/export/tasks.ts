import { previewSource } from '../../src-engine/generate/preview.ts';
import { writeTraffic } from './traffic.ts';

export const exportTasks = { previewSource, writeTraffic };
