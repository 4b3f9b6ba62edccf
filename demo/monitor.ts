import { createMonitor, httpSink, type Monitor } from '../src/monitor/index.ts';

export const monitor: Monitor = createMonitor({
  slowMs: 16,
  measures: ['Gallery_Heavy', 'Gallery_Light'],
  tags: { release: 'demo' },
  sinks: [httpSink('/api/metrics')],
});
