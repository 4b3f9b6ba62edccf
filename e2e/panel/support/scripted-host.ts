import type { InspectedPage, PageState, RecordingListener } from '../../../panel/host/host.ts';
import { createPlainHost } from '../../../panel/shell/plain-host.ts';
import { startPanel } from '../../../panel/shell/start.tsx';

/** The panel over a page whose every answer the test gives, to hold it in states that a real page flies through. */
export interface Script {
  /** What the panel asked of the page, in order. */
  calls: [method: string, ...parameters: unknown[]][];
  listener?: RecordingListener;
  setState(state: PageState): void;
  /** Lets the pending `record`, `stop` or `placesSettled` resolve, or with a message reject. */
  answer(failure?: string): void;
}

declare global {
  var script: Script;
}

const listeners = new Set<() => void>();
let state: PageState = {
  kind: 'connected',
  hook: 'ready',
  renderers: [{ reactVersion: '19.1.0', build: 'profiling', supported: true }],
};

globalThis.script = {
  calls: [],
  setState(next) {
    state = next;
    for (const listener of listeners) listener();
  },
  answer() {},
};

function answered(): Promise<void> {
  return new Promise((resolve, reject) => {
    script.answer = (failure) => (failure ? reject(new Error(failure)) : resolve());
  });
}

const page: InspectedPage = {
  state: () => state,
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  async record(options, listener) {
    script.calls.push(['record', options]);
    script.listener = listener;
    await answered();
    return { stop: answered, placesSettled: answered };
  },
  reload: () => script.calls.push(['reload']),
  outline: (components) => script.calls.push(['outline', components]),
  flashRenders: (on) => script.calls.push(['flashRenders', on]),
  openSource: async (place) => void script.calls.push(['openSource', place]),
};

startPanel({ ...createPlainHost(), page });
