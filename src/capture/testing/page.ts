import { JSDOM, VirtualConsole } from 'jsdom';
import type * as ReactApi from 'react';
import type { ReactBuild, ReactVersion } from '../../../e2e/support/react-versions.ts';
import type { Session } from '../../session/model.ts';
import { appendChunk, createRecording, type Recording } from '../../session/recording.ts';
import type { CaptureOptions } from '../api.ts';
import { installCapture } from '../index.ts';
import type { Limits } from '../page-recording.ts';
import type { PageWindow } from '../probe.ts';
import { createLoader } from './load-react.ts';

export const VERSIONS: ReactVersion[] = ['16.9', '16', '17', '18', '19.0', '19'];
export const BUILDS: ReactBuild[] = ['development', 'profiling', 'production'];

export interface PageOptions {
  /** The newest by default. */
  react?: ReactVersion;
  /** `development` by default. */
  build?: ReactBuild;
  limits?: Limits;
  beforeCapture?(window: PageWindow): void;
  beforeReact?(window: PageWindow): void;
}

export type TestPage = ReturnType<typeof openPage>;

/** React's tasks and timers, on a clock that moves only when told to. */
function createEventLoop() {
  let tasks: { id: number; due: number; run(): void }[] = [];
  let count = 0;
  const loop = {
    now: 1000,
    errors: [] as unknown[],
    setTimeout(run: () => void, delay = 0) {
      tasks.push({ id: ++count, due: loop.now + delay, run });
      return count;
    },
    clearTimeout(id: number) {
      tasks = tasks.filter((task) => task.id !== id);
    },
    /** Runs one task; false if there was none. */
    async step() {
      await new Promise(setImmediate);
      const task = tasks.sort((a, b) => a.due - b.due).shift();
      loop.now = Math.max(loop.now, task?.due ?? 0);
      try {
        task?.run();
      } catch (error) {
        loop.errors.push(error);
      }
      return task !== undefined;
    },
  };
  return loop;
}

/** A jsdom page with real capture and a fresh copy of real React. It works in vitest's node environment. */
export function openPage({ react = '19', build = 'development', ...options }: PageOptions = {}) {
  const dom = new JSDOM('<!doctype html><div id="root"></div>', {
    url: 'http://127.0.0.1/app?secret#part',
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  });
  const window = dom.window as unknown as PageWindow;
  const { document, performance, navigator } = window;
  const loop = createEventLoop();
  const { setTimeout, clearTimeout } = loop;
  const logged: unknown[][] = [];
  const log = (...args: unknown[]) => void logged.push(args);
  const quiet = () => {};
  class MessageChannel {
    port1 = { onmessage: quiet };
    port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) };
  }
  const requestAnimationFrame = (run: (time: number) => void) => setTimeout(() => run(loop.now));
  const timers = { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame: clearTimeout };
  Object.assign(window, timers, { MessageChannel });
  performance.now = () => loop.now;
  const globals = {
    ...{ window, self: window, document, performance, navigator, MessageChannel, ...timers },
    FormData: window.FormData,
    setImmediate: undefined,
    reportError: (error: unknown) => loop.errors.push(error),
    console: { error: log, warn: log, log, info: quiet, group: quiet, groupEnd: quiet },
  };

  options.beforeCapture?.(window);
  const capture = installCapture(window, options.limits);
  options.beforeReact?.(window);

  /** Loads another copy of React into the page. */
  function loadReact(version: ReactVersion, copyBuild: ReactBuild) {
    const require = createLoader(version, copyBuild, globals);
    const React: typeof ReactApi = require('react');
    const ReactDOM = require('react-dom');
    const major = Number.parseInt(version, 10);
    const client = major >= 18 ? require('react-dom/client') : undefined;

    /** Renders at once. `legacy` asks React 18 for a legacy root. */
    function mount(element: ReactApi.ReactNode, { container = newContainer(), legacy = false } = {}) {
      const root = legacy ? undefined : client?.createRoot(container);
      const render = (next: ReactApi.ReactNode): void =>
        root ? ReactDOM.flushSync(() => root.render(next)) : void ReactDOM.render(next, container);
      render(element);
      const unmount = (): void => void (root ? root.unmount() : ReactDOM.unmountComponentAtNode(container));
      return { container, render, unmount };
    }
    return { React, ReactDOM, h: React.createElement, major, require, mount };
  }

  function newContainer(): Element {
    const first = document.getElementById('root');
    if (first && Object.keys(first).length === 0) return first;
    return document.body.appendChild(document.createElement('div'));
  }

  async function settle(): Promise<void> {
    while (await loop.step());
  }

  function start(captureOptions?: Partial<CaptureOptions>, from = capture) {
    const chunks: string[] = [];
    const ended: string[] = [];
    const sink = {
      chunk: (text: string) => void chunks.push(text),
      ended: (why: string) => void ended.push(why),
    };
    const active = from.start(sink, captureOptions);
    function stop(): Recording {
      active.stop();
      const recording = createRecording();
      for (const text of chunks) appendChunk(recording, text);
      return recording;
    }
    return { active, chunks, ended, stop };
  }

  const copy = loadReact(react, build);
  return {
    ...copy,
    ...{ window, document, capture, loadReact, start, settle, step: loop.step },
    /** What React and libraries wrote to the console. */
    logged,
    /** Errors that nothing caught. */
    errors: loop.errors,
    /** Moves the page's clock. Nothing else takes any time. */
    spend(milliseconds: number): void {
      loop.now += milliseconds;
    },
    /** Runs updates as one batch, and waits for all that follows from them. */
    async act(update: () => unknown): Promise<void> {
      copy.ReactDOM.unstable_batchedUpdates(update);
      await settle();
    },
    async click(selector: string): Promise<void> {
      document.querySelector<HTMLElement>(selector)?.click();
      await settle();
    },
    /** Records `steps`, and throws if capture failed. */
    async record(steps: () => unknown, captureOptions?: Partial<CaptureOptions>): Promise<Session> {
      await settle();
      const run = start(captureOptions);
      await steps();
      await settle();
      if (run.ended.length > 0) throw new Error(run.ended[0]);
      return run.stop().runs[0];
    },
  };
}
