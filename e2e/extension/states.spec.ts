import { expect, inEachBrowser, page, stopAndExport, test } from './support/fixtures.ts';

inEachBrowser((name) => {
  test('says why a page cannot be profiled', async ({ inspect, site }) => {
    site.routes['/disabled'] = page(
      '<script>__REACT_DEVTOOLS_GLOBAL_HOOK__.isDisabled = true</script><div id="root"></div><script src="/app.js"></script>',
    );
    const { tab, panel } = await inspect('/plain');
    await panel.waitForText('No React on this page');
    await tab.goto(`${site.url}disabled`);
    await panel.waitForText('has disabled React’s DevTools hook');

    await tab.goto(name === 'chromium' ? 'chrome://credits' : 'about:buildconfig');
    await panel.waitForText('Extensions cannot run on this page');
    await panel.press('Reload and record');
    await panel.waitForText('Could not record. Extensions cannot run on this page.');

    await tab.goto(`${site.url}production/`);
    await panel.waitForText('This is a production build');
    await panel.record();
    await tab.evaluate('commit()');
    const { roots, commits } = await stopAndExport(panel);
    expect(roots).toMatchObject([{ build: 'production' }]);
    expect(commits).toMatchObject([{ renderCount: 3 }]);
  });
});
