import { expect, test, vi } from 'vitest';
import type { Runtime } from 'webextension-polyfill';
import { Router } from './router.ts';

function port() {
  const heard: unknown[] = [];
  const listeners = { message: (_message: unknown) => {}, disconnect: () => {} };
  const event = (name: keyof typeof listeners) => ({
    addListener: (listener: () => void) => Object.assign(listeners, { [name]: listener }),
  });
  const end = {
    postMessage: (message: unknown) => heard.push(message),
    onMessage: event('message'),
    onDisconnect: event('disconnect'),
  };
  return {
    end: end as unknown as Runtime.Port,
    heard,
    say: (message: unknown) => listeners.message(message),
    close: () => listeners.disconnect(),
  };
}

const DISMISS = { type: 'dismiss' };
const from = { id: 'link', frameId: 0 };

test('a frame and a panel hear each other only within one tab', () => {
  const router = new Router();
  const [frame, own, other] = [port(), port(), port()];
  router.addPanel(1, own.end, () => {});
  router.addPanel(2, other.end, () => {});
  router.addFrame(1, 0, 'link', frame.end);
  frame.say('data');
  other.say({ to: 'link', message: 'from another tab' });
  own.say({ to: 'link', message: 'answer' });
  expect(own.heard).toEqual([{ type: 'message', from, message: 'data' }]);
  expect(other.heard).toEqual([]);
  expect(frame.heard).toEqual(['answer']);
});

test('the last words of a page wait for a panel that is slower to come back after a restart', () => {
  const router = new Router();
  const [frame, panel] = [port(), port()];
  router.addFrame(1, 0, 'link', frame.end);
  frame.say('last');
  frame.close();
  router.addPanel(1, panel.end, () => {});
  expect(panel.heard).toEqual([
    { type: 'message', from, message: 'last' },
    { type: 'gone', from },
  ]);
});

test('a frame is dismissed when its panel was closed while the background was stopped', () => {
  const router = new Router();
  const frame = port();
  router.addFrame(1, 0, 'link', frame.end);
  frame.say('data');
  expect(frame.heard).toEqual([]);
  router.stopWaiting();
  expect(frame.heard).toEqual([DISMISS]);
});

test('a port that has been replaced ends nothing by closing', () => {
  const router = new Router();
  const [oldFrame, frame, oldPanel, panel] = [port(), port(), port(), port()];
  const onClosed = vi.fn();
  for (const { end } of [oldFrame, frame]) router.addFrame(1, 0, 'link', end);
  for (const { end } of [oldPanel, panel]) router.addPanel(1, end, onClosed);
  oldFrame.close();
  oldPanel.close();
  expect([frame.heard, panel.heard, onClosed.mock.calls]).toEqual([[], [], []]);
  panel.close();
  expect(frame.heard).toEqual([DISMISS]);
  expect(onClosed).toHaveBeenCalledOnce();
});
