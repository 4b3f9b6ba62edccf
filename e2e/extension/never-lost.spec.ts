import { buildReport } from '../../src/analysis/report.ts';
import { bundleApp } from '../support/bundle-app.ts';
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

inEachBrowser(() => {
  test('Reload and record catches each first mount, of an inline script too', async ({ inspect, site }) => {
    const { js } = await bundleApp({ entry: COUNTER, react: '17', build: 'profiling', minify: true });
    // React 17 mounts at once, within the page's first script.
    site.routes['/inline'] = page(
      `<div id="root"></div><script>${js.replaceAll('<script', '\\x3cscript')}</script>`,
    );
    const { tab, panel } = await inspect('/inline');
    await tab.loadAfter(() => panel.record('Reload and record'));
    const logs = [];
    for (let reloads = 0; reloads < 2; reloads++) {
      await addByClick(tab);
      logs.push(await appLog(tab));
      await tab.reload();
    }
    logs.push(await appLog(tab));
    // Another site, and so another process.
    await tab.goto(site.url.replace('127.0.0.1', 'localhost'));
    logs.push(await appLog(tab));
    const session = await stopAndExport(panel);
    expect(recordedLogs(session)).toEqual(logs);
    expect(session.notices).toEqual([]);
  });

  test('stopping the background loses and doubles nothing', async ({ inspect, extension }) => {
    const { tab, panel } = await inspect();
    await appLog(tab);
    await extension.stopBackground();
    await panel.record();
    await tab.evaluate('void (window.timer = setInterval(commit, 20))');
    for (const commits of [3, 1, 12]) {
      await tab.waitFor(`log.length > ${(await appLog(tab)).length + commits}`);
      await extension.stopBackground();
    }
    await tab.evaluate('clearInterval(timer)');
    const logs = [(await appLog(tab)).slice(1)];
    await tab.reload();
    await addByClick(tab);
    logs.push(await appLog(tab));
    await extension.stopBackground();
    const session = await stopAndExport(panel);
    expect(recordedLogs(session)).toEqual(logs);
    expect(session.notices).toEqual([]);
  });

  test('a recording goes on through the back/forward cache', async ({ inspect, site }) => {
    const { tab, panel } = await inspect();
    await appLog(tab);
    await panel.record();
    await addByClick(tab);
    await tab.goto(`${site.url}plain`);
    await tab.back();
    await addByClick(tab);
    const log = await appLog(tab);
    expect(log, 'the page came back with its state').toHaveLength(3);
    const session = await stopAndExport(panel);
    expect(recordedLogs(session)).toEqual([[log[1]], [log[2]]]);
    expect(session.sources).toHaveLength(3);
    expect(session.notices).toEqual([]);
  });

  test('frames of every kind are recorded on one clock, also those that go away', async ({
    inspect,
    site,
  }) => {
    const srcdoc = "<div id='root'></div><script src='/app.js'></script>";
    site.routes['/frames'] = page(`
      <script>logs = {}; onmessage = ({ data }) => { logs[data.name] = data; };</script>
      <iframe name="same" src="/"></iframe>
      <iframe name="cross" src="${site.url.replace('127.0.0.1', 'localhost')}"></iframe>
      <iframe name="srcdoc" srcdoc="${srcdoc}"></iframe>
      <iframe name="advert" src="/plain"></iframe>
      <iframe sandbox src="/plain"></iframe>
      <iframe src="/refuses"></iframe>
      <iframe loading="lazy" src="/plain" style="display: block; margin-top: 30000px"></iframe>`);
    site.routes['/refuses'] = { body: '', headers: { 'x-frame-options': 'DENY' } };
    site.routes['/never-answers'] = () => {};
    const { tab, panel } = await inspect('/frames');
    await tab.waitFor('Object.keys(logs).length === 3');
    const addFrame = (attributes: object) =>
      tab.evaluate(
        (each) => void document.body.prepend(Object.assign(document.createElement('iframe'), each)),
        attributes,
      );
    await addFrame({ src: '/never-answers' });
    await panel.record();
    await addFrame({ name: 'later', src: '/' });
    await tab.waitFor('logs.later');
    const order = ['srcdoc', 'cross', 'later', 'same'];
    for (const name of order) {
      await tab.evaluate(`frames.${name}.postMessage('commit', '*')`);
      await tab.waitFor(`logs.${name}.commits === 2`);
      // Firefox may end the process of another site's frame before its `pagehide` has run.
      if (name !== 'cross') await tab.evaluate(`document.querySelector('[name=${name}]').remove()`);
    }
    const { sources, commits, notices } = await stopAndExport(panel);
    const inTimeOrder = commits.toSorted((a, b) => a.time - b.time);
    expect(inTimeOrder.map(({ source }) => sources[source].frame)).toEqual(['later', ...order]);
    expect(sources).toHaveLength(5);
    expect(notices).toEqual([]);
  });

  test('records under a strict policy with Trusted Types', async ({ inspect, site }) => {
    const policy =
      "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    site.routes['/strict'] = {
      body: site.routes['/'] as string,
      headers: { 'content-security-policy': policy },
    };
    const { tab, panel } = await inspect('/strict');
    await tab.loadAfter(() => panel.record('Reload and record'));
    await addByClick(tab);
    expect(recordedLogs(await stopAndExport(panel))).toEqual([await appLog(tab)]);
  });

  test('two inspected tabs never mix, and a crash keeps what was recorded', async ({
    inspect,
    extension,
    site,
  }) => {
    const first = await inspect();
    await appLog(first.tab);
    await first.panel.record();
    // Another site, so that its process is its own.
    const tab = await extension.open(site.url.replace('127.0.0.1', 'localhost'));
    await addByClick(tab);
    const panel = await tab.openPanel();
    await panel.record();
    await addByClick(tab);
    await first.tab.evaluate('commit()');
    await addByClick(tab);
    const log = (await appLog(tab)).slice(2);
    await panel.waitForText('2 commits');

    await tab.driver.crash();
    const crashed = await stopAndExport(panel);
    expect(recordedLogs(crashed)).toEqual([log]);
    expect(crashed.notices).toContainEqual(expect.objectContaining({ kind: 'gap' }));
    await tab.driver.close();

    await first.tab.driver.activate();
    await first.panel.stop();
    const session = await exportSession(first.panel);
    expect(recordedLogs(session)).toEqual([(await appLog(first.tab)).slice(1)]);
    expect(buildReport({ runs: [session] }).urls).toEqual([site.url]);
  });
});
