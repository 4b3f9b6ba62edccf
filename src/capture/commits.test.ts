import { describe, expect, test } from 'vitest';
import { createLoggedApp } from './testing/logged-app.ts';
import { openPage, VERSIONS } from './testing/page.ts';
import { callsOf, countNames, renderCounts, rendersOf } from './testing/read-session.ts';

const MATRIX = [
  ...VERSIONS.map((react) => ({ react, legacy: false })),
  { react: '18', legacy: true } as const,
];

describe.each(MATRIX)('React $react, legacy root asked for: $legacy', ({ react, legacy }) => {
  test.each(['development', 'profiling'] as const)(
    "%s: the recording equals the app's log",
    async (build) => {
      const page = openPage({ react, build });
      const app = createLoggedApp(page.React, page.spend);
      const session = await page.record(async () => {
        const root = page.mount(app.element, { legacy });
        for (const selector of app.clicks) await page.click(selector);
        root.unmount();
      });

      expect(app.calls.length).toBeGreaterThan(12);
      expect(callsOf(session)).toEqual(app.calls);
      expect(rendersOf(session).map(({ name }) => name)).toEqual(app.renders);
      const selfTimes = new Set(rendersOf(session).map(({ name, self }) => `${name} ${self}`));
      expect([...selfTimes].sort()).toEqual(['App 4', 'Counter 2', 'Field 2', 'Row 1', 'Total 3']);
      expect(rendersOf(session, 'App')[0]).toMatchObject({
        start: 1000,
        total: 14,
        base: 14,
        causes: ['mount'],
      });
      expect(countNames(session.unmounts.map((type) => session.types[type].name))).toEqual({
        ...{ App: 1, Counter: 1, Field: 1, Total: 1, Row: 4 },
      });
      expect(session.profilerCalls.find(({ id }) => id === 'list')?.parent).toBe('app');
      const mode = legacy || page.major < 18 ? 'legacy' : 'concurrent';
      expect(session.roots).toMatchObject([{ name: '#root', build, mode, times: 'react' }]);
      expect(session.commits[0]).toMatchObject({ renderStart: 1000, renderDuration: 14, time: 1014 });
      expect(session.commits.filter(({ renderCount }) => renderCount === 0)).toHaveLength(1);
      expect(session.notices).toEqual([]);
    },
  );

  test('production: renders are exact, and function bodies are timed', async () => {
    const page = openPage({ react, build: 'production' });
    const app = createLoggedApp(page.React, page.spend);
    const session = await page.record(async () => {
      page.mount(app.element, { legacy });
      for (const selector of app.clicks) await page.click(selector);
    });

    expect(renderCounts(session)).toEqual(countNames(app.renders));
    const selfTimes = new Set(rendersOf(session).map(({ name, self }) => `${name} ${self}`));
    expect([...selfTimes].sort()).toEqual(['App 4', 'Counter 2', 'Field 2', 'Row 1', 'Total NaN']);
    expect(session.roots).toMatchObject([{ build: 'production', times: 'body' }]);
    expect(session.profilerCalls.slice(0, 3)).toMatchObject([
      { id: 'list', phase: 'mount', actualDuration: 3, estimated: 'all' },
      { id: 'counter', actualDuration: 2 },
      { id: 'app', actualDuration: 11 },
    ]);
  });
});
