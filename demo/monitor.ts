import { createMonitor, httpSink, type Monitor } from '../src/monitor/index.ts';

export const monitor: Monitor = createMonitor({
  slowMs: 16,
  measures: ['Gallery_Heavy', 'Gallery_Light', 'Contact_Row'],
  tags: { release: 'demo' },
  sinks: [httpSink('/api/metrics')],
});
