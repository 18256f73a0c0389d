import path from 'node:path';
import manifest from '../package.json' with { type: 'json' };

// Tests and benchmarks run the TypeScript source as it is; everything else runs the bundle in dist/main.
const fromSource = import.meta.filename.endsWith('.ts');
const root = path.join(import.meta.dirname, fromSource ? '..' : '../..');

export const APP_VERSION = manifest.version;
export const RESOURCES_FOLDER = path.join(root, 'resources');
export const RENDERER_FOLDER = path.join(root, 'dist/renderer');
export const PRELOAD_SCRIPT = path.join(root, 'dist/main/preload.cjs');
export const CHILD_SCRIPT = path.join(root, fromSource ? 'src-main/compute/child.ts' : 'dist/main/child.js');
