import { bundleApp } from '../support/bundle-app.ts';
import { serve } from '../support/serve.ts';
import {
  addByClick,
  appLog,
  COUNTER,
  expect,
  exportSession,
  inEachBrowser,
  page,
  recordedLogs,
  stopAndExport,
  test,
} from './support/fixtures.ts';

const MARKUP = '<img src="/seen" id="injected">';

/** Takes hold of the node through which capture talks to the extension, as any script in the page could. */
const MEDDLING = page(`
  <script>
    addEventListener('render-profiler:offer', (event) => { window.wire = event.relatedTarget; }, true);
    say = (topic, detail) => !wire.dispatchEvent(new CustomEvent(topic, { detail, cancelable: true }));
  </script>
  <div id="root"></div><script src="/app.js"></script>`);

inEachBrowser(() => {
  test('bad messages are dropped and counted, and a page cannot go on after Stop', async ({
    inspect,
    site,
  }) => {
    site.routes['/meddling'] = MEDDLING;
    const { tab, panel } = await inspect('/meddling');
    await appLog(tab);
    await panel.record();
    await addByClick(tab);
    await tab.evaluate(
      `say('chunk', { not: 'text' }), say('chunk', 'x'.repeat(17 * 2 ** 20)), say('code', '[')`,
    );
    await tab.evaluate(`say('chunk', '{"source":'), say('chunk', '{"source":"x","commits":[{}]}')`);
    await addByClick(tab);
    await tab.evaluate((message) => Reflect.get(window, 'say')('ended', message), MARKUP);
    await panel.waitForText(MARKUP);
    expect(await panel.evaluate(() => document.images.length)).toBe(0);
    const session = await exportSession(panel);
    expect(recordedLogs(session)).toEqual([(await appLog(tab)).slice(1)]);
    const dropped = session.notices.filter(({ kind }) => kind === 'dropped');
    expect(dropped.reduce((sum, { count = 0 }) => sum + count, 0)).toBe(4);

    // Nothing of the extension's listens any more, however the page calls.
    await tab.waitFor(`!say('ping')`);
    await tab.evaluate(
      `say('start', '{}'), window[Symbol.for('render-profiler.agent')].awaitRelay(), commit()`,
    );
    expect(await tab.evaluate(`say('chunk', '{}')`)).toBe(false);
    expect((await exportSession(panel)).commits).toHaveLength(2);
  });

  test('a source map is read only where the page itself could read it', async ({ inspect, site }) => {
    const { js, map = '' } = await bundleApp({
      entry: COUNTER,
      build: 'profiling',
      minify: true,
      sourcemap: true,
    });
    const other = await serve({
      '/private.map': map,
      '/shared.map': { body: map, headers: { 'access-control-allow-origin': '*' } },
    });
    site.routes['/redirect.map'] = {
      body: '',
      status: 302,
      headers: { location: `${other.url}private.map` },
    };
    const places = {
      shared: `${other.url}shared.map`,
      private: `${other.url}private.map`,
      redirected: '/redirect.map',
    };
    const named: Record<string, boolean> = {};
    try {
      for (const [name, url] of Object.entries(places)) {
        site.routes[`/${name}.js`] = js.replace('app.js.map', url);
        site.routes[`/${name}`] = page(`<div id="root"></div><script src="/${name}.js"></script>`);
        const { tab, panel } = await inspect(`/${name}`);
        await panel.record();
        await addByClick(tab);
        named[name] = (await stopAndExport(panel)).types.some((type) => type.name === 'Row');
      }
    } finally {
      await other.close();
    }
    expect(named).toEqual({ shared: true, private: false, redirected: false });
  });
});
