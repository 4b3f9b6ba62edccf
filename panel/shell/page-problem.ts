import type { RendererStatus } from '../../src/capture/api.ts';
import type { PageState } from '../host/host.ts';

export interface PageProblem {
  title: string;
  /** For the toolbar, while a recording is on show. */
  brief: string;
  advice: string;
  /** Reloading the page may mend it. */
  reload?: boolean;
}

/** `React 19.3.1 · profiling`, once for each build of React. */
export function describeReact(renderers: readonly Omit<RendererStatus, 'supported'>[]): string {
  const names = renderers.map(({ reactVersion, build }) => {
    const name = reactVersion ? `React ${reactVersion.split('-')[0]}` : 'React';
    return build === 'unknown' ? name : `${name} · ${build}`;
  });
  return [...new Set(names)].join(', ');
}

const LOADED_FIRST: PageProblem = {
  title: 'This page was loaded before Render Profiler',
  brief: 'The page needs a reload',
  advice: 'Render Profiler has to be there before React starts. Reload the page once, and it will be.',
  reload: true,
};

/** Why the inspected page cannot be recorded as it is. */
export function pageProblem(state: PageState): PageProblem | undefined {
  if (state.kind === 'connecting') return undefined;
  if (state.kind === 'restricted') {
    return {
      title: 'Extensions cannot run on this page',
      brief: 'Extensions cannot run on this page',
      advice:
        'The browser keeps extensions out of its own pages and its store, and out of local files and sites ' +
        'that you have not allowed in the extension’s settings. Go to your app, or import a recording.',
    };
  }
  if (state.kind === 'needs-reload' || state.hook === 'late') return LOADED_FIRST;
  if (state.hook === 'disabled') {
    return {
      title: 'This page has disabled React’s DevTools hook',
      brief: 'The page has disabled the hook',
      advice:
        'React reports to profilers through `__REACT_DEVTOOLS_GLOBAL_HOOK__`. Take out the code or package ' +
        'that disables it, and reload.',
      reload: true,
    };
  }
  if (state.renderers.length === 0) {
    return {
      title: 'No React on this page so far',
      brief: 'No React on this page',
      advice:
        'It will be found as soon as it loads, in any frame. Go to a page that uses React, or record anyway ' +
        'for user timing and `@profile` measures.',
    };
  }
  if (state.renderers.every(({ supported }) => !supported)) {
    return {
      title: 'This version of React is too old',
      brief: 'React is too old',
      advice: `The page runs ${describeReact(state.renderers)}. Render Profiler needs React 16.9 or later.`,
    };
  }
  return undefined;
}
