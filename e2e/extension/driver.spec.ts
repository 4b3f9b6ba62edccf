import { expect, inEachBrowser, test } from './support/fixtures.ts';

inEachBrowser(() => {
  test('the driver of these tests does not take a passing about:blank for the new page', async ({
    inspect,
    site,
  }) => {
    const { tab } = await inspect('/plain');
    await tab.loadAfter(async () => {
      await tab.driver.navigate('about:blank');
      await tab.waitFor(() => document.URL === 'about:blank');
      await tab.evaluate((url) => void setTimeout(() => location.assign(url), 500), `${site.url}plain`);
    });
    expect(await tab.text()).toBe('No React here.');
  });
});
