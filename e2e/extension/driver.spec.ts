import { expect, inEachBrowser, page, test } from './support/fixtures.ts';

inEachBrowser(() => {
  test('the driver of these tests leaves goto only once the new document has loaded', async ({
    inspect,
    site,
  }) => {
    const { tab } = await inspect('/plain');
    // Firefox shows its passing about:blank in about one navigation of ten.
    for (let index = 0; index < 30; index++) {
      const path = `/page-${index}`;
      site.routes[path] = page('<p>Loaded.</p>');
      await tab.goto(new URL(path, site.url).href);
      expect(await tab.evaluate(() => [location.pathname, document.readyState])).toEqual([path, 'complete']);
    }
  });
});
