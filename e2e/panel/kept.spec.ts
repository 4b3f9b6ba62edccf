import { readFileSync } from 'node:fs';
import { serve } from '../support/serve.ts';
import { expect, Panel, test } from './support/panel.ts';
import { frameChunk, sessionOf, shopChunk } from './support/written-sessions.ts';

const SHOP = sessionOf([shopChunk()]);

/** The names in the database itself, and how many batches of chunks it holds. */
function stored({ page }: Panel) {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('render-profiler'));
    const transaction = database.transaction(['recordings', 'batches']);
    const recordings = await result(transaction.objectStore('recordings').getAll());
    const batches = await result(transaction.objectStore('batches').count());
    database.close();
    return { names: recordings.map(({ name }) => name).sort(), batches };
  });
}

test('recordings are kept, renamed, deleted and brought back', async ({ panel, page }) => {
  await panel.open();
  await panel.import('shop', SHOP);
  await panel.import('frame', sessionOf([frameChunk()]));
  await panel.history.click();
  await panel.button('Rename shop').click();
  await page.keyboard.type('before the fix');
  await page.keyboard.press('Enter');
  await panel.expectAccessible();
  await expect.poll(() => stored(panel)).toEqual({ names: ['before the fix', 'frame'], batches: 2 });

  await panel.open();
  await panel.history.click();
  await panel.button(/^before the fix 10 commits/).click();
  const { text } = await panel.download(() => panel.button('Export').click());
  expect(JSON.parse(text).chunks).toEqual(JSON.parse(SHOP).chunks);

  await panel.button('Clear').click();
  await expect(panel.button('Export')).toBeDisabled();
  await expect.poll(() => stored(panel)).toEqual({ names: ['frame'], batches: 1 });
  await panel.button('Undo').click();
  await expect(panel.history).toHaveText('before the fix');

  await panel.history.click();
  await panel.button('Delete frame').click();
  await expect(page.getByText('Deleted “frame”.')).toBeVisible();
  await panel.button('Undo').click();
  await expect(page.getByText('1 commit, 1 render')).toBeVisible();

  await panel.history.click();
  await panel.button('Delete all').click();
  await panel.button('Yes, delete all 2').click();
  await expect.poll(() => stored(panel)).toEqual({ names: [], batches: 0 });
});

test('a full disk gets a message and an offer to export', async ({ page, site }) => {
  // Chromium remembers how much room an origin had, so this test needs one that has stored nothing.
  const panel = new Panel(page, await serve({ ...site.routes }));
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(panel.site.url).origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await panel.open();
  await panel.import('shop', SHOP);
  await expect(page.getByRole('alert')).toContainText('The disk is full');
  const { text } = await panel.download(() => panel.button('Export it').click());
  expect(JSON.parse(text).chunks).toEqual(JSON.parse(SHOP).chunks);

  await panel.import('frame', sessionOf([frameChunk()]));
  await panel.history.click();
  await panel.button(/^shop 10 commits/).click();
  await expect(page.getByText('10 commits, 111 renders')).toBeVisible();
  await panel.site.close();
});

test('opens what version 1 of the database stored', async ({ panel, page }) => {
  const sample = JSON.parse(readFileSync(new URL('samples/database-1.json', import.meta.url), 'utf8'));
  await page.evaluate(async ({ recordings, batches }) => {
    const request = indexedDB.open('render-profiler', 1);
    request.onupgradeneeded = () => {
      const first = request.result.createObjectStore('recordings', { keyPath: 'id' });
      const second = request.result.createObjectStore('batches');
      for (const recording of recordings) first.put(recording);
      for (const { key, value } of batches) second.put(value, key);
    };
    await new Promise((opened) => request.addEventListener('success', opened));
    request.result.close();
  }, sample);

  await panel.open();
  await panel.button('Reopen Counter').click();
  await panel.tab('Components').click();
  await expect(panel.rows('Components').locator('td')).toHaveText([
    'Counter',
    '2',
    '1',
    '0',
    '3.5',
    '3.5',
    'Mount 1, State 1',
  ]);
});
