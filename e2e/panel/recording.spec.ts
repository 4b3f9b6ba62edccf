import type { PageState } from '../../panel/host/host.ts';
import { expect, type Panel, test } from './support/panel.ts';
import type {} from './support/scripted-host.ts';
import { frameChunk, sessionOf, shopChunk } from './support/written-sessions.ts';

function answer({ page }: Panel, failure?: string) {
  return page.evaluate((message) => script.answer(message), failure);
}

function send({ page }: Panel, chunk: object) {
  return page.evaluate((text) => script.listener?.chunk(text), JSON.stringify(chunk));
}

function lastCall({ page }: Panel) {
  return page.evaluate(() => script.calls.at(-1));
}

async function begin(panel: Panel) {
  await panel.button('Record').click();
  await answer(panel);
  await expect(panel.button('Stop')).toBeVisible();
}

test.beforeEach(({ panel }) => panel.openScripted());

test('Stop waits for the page, views fill live, and Export waits for the last data', async ({
  panel,
  page,
}) => {
  await page.keyboard.press('Control+e');
  await expect(panel.heading('Starting…')).toBeVisible();
  await expect(panel.button('Stop')).toBeHidden();
  await answer(panel);
  await expect(panel.heading('Recording…')).toBeVisible();

  await panel.tab('Components').click();
  await send(panel, { ...shopChunk(), places: undefined });
  await expect(panel.rows('Components')).toHaveCount(3);
  await send(panel, { source: 'shop', commits: 'damaged' });
  await send(panel, frameChunk());
  await expect(panel.rows('Components')).toHaveCount(4);
  await expect(page.getByRole('complementary', { name: 'Warnings' })).toContainText('1 damaged chunk');
  await expect(panel.history).toHaveText('Recording 1 · shop.test');

  await panel.button('Stop').click();
  await expect(panel.button('Export')).toBeDisabled();
  await answer(panel);
  await expect(page.getByRole('progressbar', { name: 'Reading source maps' })).toBeVisible();
  await expect(panel.button('Export')).toBeDisabled();
  await send(panel, { source: 'shop', places: [{ type: 2, name: 'ProductRow' }] });
  await answer(panel);
  await expect(panel.row('Components', 'ProductRow')).toBeVisible();
  const { text } = await panel.download(() => panel.button('Export').click());
  expect(text).toContain('ProductRow');
});

test('a recording survives a panel that closes while it records', async ({ panel, page }) => {
  await begin(panel);
  await send(panel, shopChunk());
  const other = await page.context().newPage();
  await expect(async () => {
    await other.goto(page.url());
    await other.getByRole('button', { name: /^History/ }).click();
    await expect(other.getByText('10 commits')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.close();
  await other.getByText('10 commits').click();
  await expect(other.getByText('This recording ends early')).toBeVisible();
  await expect(other.getByText('10 commits, 111 renders')).toBeVisible();
});

test('a page that fails to start, or stops by itself, says why and loses nothing', async ({
  panel,
  page,
}) => {
  await panel.import('earlier', sessionOf([shopChunk()]));
  await panel.button('Reload and record').click();
  expect(await lastCall(panel)).toEqual([
    'record',
    { reload: true, previews: false, bodyTimes: true, selectors: [] },
  ]);
  await answer(panel, 'The page is paused.');
  await expect(page.getByRole('alert')).toHaveText('Could not record. The page is paused.');
  await expect(panel.history).toHaveText('earlier');

  await begin(panel);
  await send(panel, frameChunk());
  await page.evaluate(() => script.listener?.ended('The limit was reached.'));
  await expect(page.getByRole('alert')).toHaveText('The limit was reached.');
  await panel.button('Cancel').click();
  await expect(panel.button('Export')).toBeEnabled();
  await expect(page.getByText('1 commit, 1 render')).toBeVisible();
});

test('each state of the page names its cause and the next step', async ({ panel, page }) => {
  const connected = { kind: 'connected', hook: 'ready', renderers: [] } as const;
  const react = { reactVersion: '16.2.0', build: 'production' } as const;
  const states: [PageState, string][] = [
    [{ kind: 'restricted' }, 'Extensions cannot run on this page'],
    [{ ...connected, renderers: [] }, 'No React on this page'],
    [{ ...connected, hook: 'disabled', renderers: [] }, 'has disabled React’s DevTools hook'],
    [{ ...connected, renderers: [{ ...react, supported: false }] }, 'needs React 16.9 or later'],
    [{ ...connected, renderers: [{ ...react, supported: true }] }, 'React has no timers'],
    [{ kind: 'needs-reload' }, 'loaded before Render Profiler'],
  ];
  for (const [state, text] of states) {
    await page.evaluate((next) => script.setState(next), state);
    await expect(panel.view).toContainText(text);
  }
  await panel.button('Reload the page').click();
  expect(await lastCall(panel)).toEqual(['reload']);
  await panel.expectAccessible();
});

test('hovering outlines a component or an instance, and a place opens its source', async ({
  panel,
  page,
}) => {
  await panel.import('shop', sessionOf([shopChunk()]));
  await panel.tab('Components').click();
  await panel.row('Components', 'Row').click();
  expect(await lastCall(panel)).toEqual(['outline', [{ source: 'shop', type: 2, name: 'Row' }]]);
  await panel.button('key first').hover();
  expect(await lastCall(panel)).toEqual(['outline', [{ source: 'shop', type: 2, name: 'Row', instance: 2 }]]);
  await page.mouse.move(0, 0);
  expect(await lastCall(panel)).toEqual(['outline', []]);
  await panel.button('row.tsx:7').click();
  expect(await lastCall(panel)).toEqual([
    'openSource',
    { url: 'http://shop.test/app.js', line: 1, column: 90 },
  ]);
});

test('settings, the flash toggle and typed selectors persist and reach the page', async ({ panel, page }) => {
  const flash = panel.button('Flash renders on the page');
  await expect(flash).toHaveAttribute('aria-pressed', 'false');
  await flash.click();
  await panel.button('Settings').click();
  await page.getByLabel('Keep previews').check();
  await page.getByLabel('Time components on production').uncheck();
  await page.getByLabel('CSS selector').fill('..gallery');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('This is not a valid CSS selector.');
  await page.getByLabel('CSS selector').fill('.gallery > img');
  await page.keyboard.press('Enter');
  await panel.expectAccessible();

  await panel.openScripted();
  await panel.button('Record').click();
  expect(await page.evaluate(() => script.calls)).toEqual([
    ['flashRenders', true],
    ['record', { reload: false, previews: true, bodyTimes: false, selectors: ['.gallery > img'] }],
  ]);
});
