// Plain JavaScript, because it runs before anything is installed.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBrowsers } from './setup/browsers.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { ROOT, runPackage, runScript } from './setup/run.mjs';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

const RESULTS = join(ROOT, '.cache/test-counts');

/**
 * A stage with no tests of its own counts as one.
 * @param {boolean} succeeded
 * @returns {Counts}
 */
function asOneTest(succeeded) {
  return { passed: Number(succeeded), failed: Number(!succeeded), skipped: 0 };
}

/**
 * A runner can fail with no failed test, as when a file does not load. That counts as a failure too.
 * @param {boolean} succeeded
 * @param {string} reportPath
 * @param {(report: string) => Counts} count
 * @returns {Counts}
 */
function fromReport(succeeded, reportPath, count) {
  if (!existsSync(reportPath)) return asOneTest(false);
  const counts = count(readFileSync(reportPath, 'utf8'));
  return { ...counts, failed: Math.max(counts.failed, Number(!succeeded)) };
}

/** @returns {Counts} */
function unitTests() {
  const path = join(RESULTS, 'unit.json');
  const succeeded = runPackage('vitest', [
    'run',
    '--reporter=default',
    '--reporter=json',
    `--outputFile=${path}`,
  ]);
  return fromReport(succeeded, path, (report) => {
    const { numTotalTests: total, numPassedTests: passed, numFailedTests: failed } = JSON.parse(report);
    return { passed, failed, skipped: total - passed - failed };
  });
}

/** @returns {Counts} */
function browserTests() {
  const path = join(RESULTS, 'e2e.json');
  const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: path };
  const succeeded = runPackage('@playwright/test', ['test', '--reporter=list,json'], { env });
  return fromReport(succeeded, path, (report) => {
    const { expected, unexpected, flaky, skipped } = JSON.parse(report).stats;
    return { passed: expected, failed: unexpected + flaky, skipped };
  });
}

/** @type {Record<string, () => Counts>} */
const STAGES = {
  Lint: () => asOneTest(runPackage('@biomejs/biome', ['check', '.'])),
  Types: () => asOneTest(runPackage('typescript', [])),
  Build: () => asOneTest(runPackage('tsx', ['scripts/build.ts'])),
  'Unit tests': unitTests,
  'End-to-end tests': browserTests,
};

await runScript(async () => {
  ensurePackages();
  await ensureBrowsers(['chromium', 'firefox']);
  rmSync(RESULTS, { recursive: true, force: true });
  mkdirSync(RESULTS, { recursive: true });

  const total = { passed: 0, failed: 0, skipped: 0 };
  const lines = [];
  for (const [name, stage] of Object.entries(STAGES)) {
    console.log(`\n== ${name}`);
    const start = Date.now();
    const { passed, failed, skipped } = stage();
    total.passed += passed;
    total.failed += failed;
    total.skipped += skipped;
    lines.push(`${name}: ${failed > 0 ? 'FAILED' : 'ok'} in ${Math.round((Date.now() - start) / 1000)} s`);
    // Tests of a stale build would say nothing about this source.
    if (name === 'Build' && failed > 0) break;
  }
  console.log(
    `\n${lines.join('\n')}\n${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`,
  );
  process.exitCode = total.failed > 0 ? 1 : 0;
});
