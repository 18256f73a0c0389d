// npm's `prepare`: builds for `npm pack` and for an install from a git URL.
import { installAndBuild } from './setup.js';

if (!process.env.HEADROOM_SKIP_PREPARE) {
  // Under `npm install -g git+…` these are inherited, and would send the build's own dependencies to the global folder.
  const inherited = /^npm_config_(global|location|prefix|install_links|omit|dry_run)$/i;
  for (const name of Object.keys(process.env)) if (inherited.test(name)) Reflect.deleteProperty(process.env, name);
  installAndBuild();
}
