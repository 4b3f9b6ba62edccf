import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { bundles, root } from '../vite.config.ts';
import { buildTypes } from './build-types.ts';

const TARGETS = [...Object.keys(bundles), 'types'];

/** The crx plugin reports its progress, and a warning about its own settings, whatever the log level. */
const CRX_CHATTER =
  /crx:content-scripts-iife.*(Building|complete)|✓.* → |`inlineDynamicImports` option is ignored/;

for (const level of ['log', 'warn'] as const) {
  const print = console[level];
  console[level] = (...parts: unknown[]): void => {
    if (!CRX_CHATTER.test(String(parts[0]))) print(...parts);
  };
}

async function buildTarget(target: string): Promise<void> {
  if (target === 'types') return buildTypes();
  for (const config of bundles[target]()) await build(config);
  if (target === 'lib') chmodSync(join(root, 'dist/lib/cli.js'), 0o755);
}

const asked = process.argv.slice(2);
const unknown = asked.find((target) => !TARGETS.includes(target));
if (unknown) {
  console.error(`Unknown target "${unknown}". The targets are ${TARGETS.join(', ')}.`);
  process.exit(2);
}

// A test runner's NODE_ENV would otherwise put React's development build into the panel.
process.env.NODE_ENV = 'production';
for (const target of asked.length > 0 ? asked : TARGETS) {
  const start = performance.now();
  await buildTarget(target);
  console.log(`Built ${target} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}
