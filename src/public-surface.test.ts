import { expect, test } from 'vitest';

// People's programs rely on each of these names. Add to the lists, and never take away.
test.each([
  [
    './index.ts',
    'InputError buildReport checkBudgets compareRecordings initBudgets readRecording recordingText',
  ],
  [
    './monitor/index.ts',
    'RetryLater consoleSink createMonitor datadogSink googleAnalyticsSink httpSink openTelemetrySink sentrySink',
  ],
  ['./playwright/index.ts', 'expect test'],
  ['./css-profile/index.ts', 'startCssProfile stopCssProfile'],
  ['./css-profile/postcss.ts', 'default'],
])('%s exports its public names, with no DOM', async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names.split(' '));
});
