import { expect, test, vi } from 'vitest';
import { installCapture } from '../index.ts';
import type { PageWindow } from '../probe.ts';
import { createLoggedApp } from '../testing/logged-app.ts';
import { openPage } from '../testing/page.ts';
import { countNames, renderCounts } from '../testing/read-session.ts';

const KEY = '__REACT_DEVTOOLS_GLOBAL_HOOK__';
const hookOf = (window: PageWindow) => Reflect.get(window, KEY);

test('the status names each renderer, and its build once a root shows it', () => {
  const page = openPage({ react: '18', build: 'profiling' });
  const onStatus = vi.fn();
  page.capture.onStatus(onStatus);
  expect(page.capture.status().renderers).toMatchObject([{ rendererName: 'react-dom', build: 'unknown' }]);
  page.mount(null);
  expect(page.capture.status()).toMatchObject({
    hook: 'ready',
    renderers: [{ build: 'profiling', supported: true }],
  });
  expect(onStatus).toHaveBeenCalledOnce();
});

test.each([
  ['a flag', (window: PageWindow) => Object.assign(hookOf(window), { isDisabled: true })],
  ['a hook of its own', (window: PageWindow) => Reflect.set(window, KEY, { isDisabled: true })],
  [
    'emptying it',
    (window: PageWindow) => {
      const hook = hookOf(window);
      for (const key in hook) hook[key] = typeof hook[key] === 'function' ? () => {} : null;
    },
  ],
])('a page that disables the hook by %s runs, and the status says so', (_how, beforeReact) => {
  const page = openPage({ beforeReact });
  expect(page.mount('text').container.textContent).toBe('text');
  expect(page.capture.status()).toEqual({ hook: 'disabled', renderers: [] });
});

test.each(['beforeCapture', 'beforeReact'] as const)(
  "another tool's hook, assigned %s, is called too",
  async (when) => {
    const theirs = { supportsFiber: true, inject: () => 7, onCommitFiberRoot: vi.fn() };
    const page = openPage({ [when]: (window: PageWindow) => Reflect.set(window, KEY, { ...theirs }) });
    const App = () => null;
    expect(renderCounts(await page.record(() => page.mount(page.h(App))))).toEqual({ App: 1 });
    expect(theirs.onCommitFiberRoot.mock.calls.map(([id]) => id)).toEqual([7]);
  },
);

test('two copies of capture record at once, and either can stop first', async () => {
  const page = openPage({ build: 'profiling' });
  const app = createLoggedApp(page.React, page.spend);
  const first = page.start();
  const second = page.start({}, installCapture(page.window));
  page.mount(app.element);
  await page.click('#shift');
  const callsAtFirstStop = app.calls.length;
  expect(first.stop().runs[0].profilerCalls).toHaveLength(callsAtFirstStop);
  await page.click('#count');
  const [session] = second.stop().runs;
  expect(session.profilerCalls).toMatchObject(app.calls);
  expect(renderCounts(session)).toEqual(countNames(app.renders));
});
