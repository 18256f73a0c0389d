// Builds into dist/. `main` or `renderer` as an argument builds that part alone.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { ROOT } from './setup.js';

const inRoot = (file) => path.join(ROOT, file);
const { dependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
const common = { configFile: false, logLevel: 'warn', cacheDir: inRoot('.cache/vite') };

/** Everything is bundled but `dependencies`, which hold native code or fonts. */
function buildForNode(input, output, emptyOutDir) {
  return build({
    ...common,
    root: ROOT,
    ssr: { noExternal: true, external: ['electron', ...Object.keys(dependencies)] },
    build: { ssr: true, target: 'node22', outDir: 'dist/main', emptyOutDir, rolldownOptions: { input, output } },
  });
}

async function buildMain() {
  const entries = {
    cli: 'src-main/cli/main.ts',
    child: 'src-main/compute/child.ts',
    desktop: 'src-main/desktop/main.ts',
  };
  await buildForNode(entries, { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' }, true);
  // A sandboxed preload must be one CommonJS file.
  await buildForNode('src-main/desktop/preload.ts', { format: 'cjs', entryFileNames: 'preload.cjs' }, false);
}

async function buildRenderer() {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte');
  await build({
    ...common,
    root: inRoot('src-renderer'),
    plugins: [svelte({ configFile: inRoot('svelte.config.js') })],
    // The content security policy allows no fonts inlined as data.
    build: { outDir: inRoot('dist/renderer'), emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  });
}

const part = process.argv[2];
if (part !== 'renderer') await buildMain();
if (part !== 'main') await buildRenderer();
