import { datadogRum } from '@datadog/browser-rum';
import { MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import * as Sentry from '@sentry/browser';
import { createMonitor, datadogSink, openTelemetrySink, sentrySink } from '../../../src/monitor/index.ts';
import { startCounter } from './counter.jsx';

const SINKS = {
  '#open-telemetry'() {
    const exporter = {
      export({ scopeMetrics }, done) {
        fetch('/otel', { method: 'POST', body: JSON.stringify(scopeMetrics) }).then(() => done({ code: 0 }));
      },
      forceFlush: async () => {},
      shutdown: async () => {},
    };
    window.provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
    return openTelemetrySink(window.provider.getMeter('shop'));
  },
  '#sentry'() {
    Sentry.init({ dsn: `http://key@${location.host}/1`, defaultIntegrations: false });
    return sentrySink(Sentry);
  },
  '#datadog'() {
    datadogRum.init({
      applicationId: 'shop',
      clientToken: 'token',
      proxy: `${location.origin}/datadog`,
      telemetrySampleRate: 0,
      sessionReplaySampleRate: 0,
    });
    window.datadogRum = datadogRum;
    return datadogSink(datadogRum);
  },
};

const sampleRate = location.hash === '#open-telemetry' ? 0.5 : 1;
const sinks = [SINKS[location.hash]()];
startCounter(
  createMonitor({ sampleRate, slowMs: 60_000, flushMs: 600_000, tags: { release: '1.2' }, sinks }),
);
