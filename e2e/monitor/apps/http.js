import { createMonitor, httpSink } from '../../../src/monitor/index.ts';
import { startCounter } from './counter.jsx';

const sinks = [() => new Promise(() => {}), httpSink('/api/metrics')];
startCounter(createMonitor({ batchSize: 20, flushMs: 600_000, measures: ['Gallery'], sinks }));
