'use client';
import { Profiler } from 'react';
import { createMonitor, httpSink } from 'render-profiler/monitor';

const monitor = createMonitor({ flushMs: 0, sinks: [httpSink('/api/metrics')] });

export function Monitored({ id, children }) {
  return (
    <Profiler id={id} onRender={monitor.onRender}>
      {children}
    </Profiler>
  );
}
