import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

/** It takes ten minutes, so it runs only when named. */
const ON_REQUEST = ['soak'];

const folder = import.meta.dirname;
const available = readdirSync(folder).filter((name) => existsSync(join(folder, name, 'index.ts')));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    'no-build': { type: 'boolean', default: false },
    rounds: { type: 'string' },
    workloads: { type: 'string' },
    builds: { type: 'string' },
    recorders: { type: 'string' },
  },
});

const unknown = positionals.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${available.join(', ')}.`);
  process.exit(2);
}
if (!values['no-build']) {
  const build = [...process.execArgv, join(folder, '../scripts/build.ts')];
  execFileSync(process.execPath, [...build, 'chrome', 'firefox', 'recorder', 'viewer', 'lib'], {
    stdio: 'inherit',
  });
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus()[0].model}, ${cpus().length} cores, ${memory} GiB, Node ${process.versions.node}`);
for (const name of positionals.length > 0
  ? positionals
  : available.filter((each) => !ON_REQUEST.includes(each))) {
  console.log(`\n## ${name}\n`);
  const { run } = await import(`./${name}/index.ts`);
  await run(values);
}
