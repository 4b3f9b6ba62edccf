import type { ReactElement } from 'react';
import type { ReactBuild, ReactVersion } from '../../../e2e/support/react-versions.ts';
import { openPage, type TestPage } from '../../capture/testing/page.ts';

export type Target = [react: ReactVersion, build: ReactBuild];

/** Every major version with and without React's owners and timers. */
export const TARGETS: Target[] = [
  ['16', 'development'],
  ['16', 'production'],
  ['17', 'profiling'],
  ['18', 'development'],
  ['18', 'production'],
  ['19', 'development'],
  ['19', 'profiling'],
  ['19', 'production'],
];

/** What an app is built from. Its file sends JSX to `tools.h`, so that it runs on any version of React. */
export interface Tools {
  React: TestPage['React'];
  h: TestPage['h'];
  /** Counts a render, and takes time over it. */
  work(milliseconds?: number): void;
  /** Takes time without counting. */
  spend(milliseconds: number): void;
  setTimeout(run: () => void, milliseconds: number): void;
  flushSync(update: () => void): void;
  /** State that rises by one at each step. */
  useStep(): number;
}

export type App = (tools: Tools) => ReactElement;

const pages = new Map<string, TestPage>();

export function pageFor([react, build]: Target = ['19', 'profiling']): TestPage {
  const page = pages.get(react + build) ?? openPage({ react, build });
  pages.set(react + build, page);
  return page;
}

interface RunOptions {
  target?: Target;
  steps?: number;
  withMount?: boolean;
  /** A selector that each step clicks, in place of raising `useStep`. */
  click?: string;
}

/** Records an app through some steps, and gives the app's own account of its renders beside the session. */
export async function runApp(app: App, { target, steps = 3, withMount, click }: RunOptions = {}) {
  const page = pageFor(target);
  const { React, h, spend } = page;
  const own = { renders: 0, time: 0 };
  const setters = new Set<(step: number) => void>();
  const element = app({
    React,
    h,
    spend,
    setTimeout: page.window.setTimeout,
    flushSync: page.ReactDOM.flushSync,
    work(milliseconds = 1) {
      own.renders++;
      own.time += milliseconds;
      spend(milliseconds);
    },
    useStep() {
      const [step, setStep] = React.useState(0);
      React.useLayoutEffect(() => {
        setters.add(setStep);
        return () => void setters.delete(setStep);
      }, []);
      return step;
    },
  });

  let root = withMount ? undefined : page.mount(element);
  const session = await page.record(async () => {
    Object.assign(own, { renders: 0, time: 0 });
    root ??= page.mount(element);
    await page.settle();
    for (let step = 1; step <= steps; step++) {
      spend(100);
      if (click) await page.click(click);
      else
        await page.act(() => {
          for (const set of [...setters]) set(step);
        });
    }
  });
  const text = root?.container.textContent;
  root?.unmount();
  root?.container.remove();
  if (page.errors.length > 0) throw page.errors.pop();
  return { session, text, ...own };
}
