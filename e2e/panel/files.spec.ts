import { gzipSync } from 'node:zlib';
import { expect, test } from './support/panel.ts';
import { frameChunk, sessionOf, shopChunk, widgetsChunk } from './support/written-sessions.ts';

const SHOP = sessionOf([shopChunk()]);

test('exports the session that it imported, and other formats from the menu', async ({ panel, page }) => {
  await panel.open();
  await expect(panel.button('Export')).toBeDisabled();
  await panel.import('my shop', gzipSync(SHOP));
  const session = await panel.download(() => page.keyboard.press('Control+s'));
  expect(session.name).toBe('my-shop.session.json');
  expect(JSON.parse(session.text)).toEqual({ ...JSON.parse(SHOP), name: 'my shop' });

  for (const [label, name] of [
    ['Chrome trace', 'my-shop.trace.json'],
    ['speedscope', 'my-shop.speedscope.json'],
    ['CSV', 'my-shop.csv'],
  ]) {
    await panel.button('Other formats').click();
    const file = await panel.download(() => page.getByRole('menuitem', { name: label }).click());
    expect(file.name).toBe(name);
    expect(file.text).toContain('List');
  }
});

test('a bad file gets its cause, and the open recording stays', async ({ panel, page }) => {
  await panel.open(SHOP);
  for (const [content, cause] of [
    ['', /empty/],
    ['<html>', /JSON/],
    [SHOP.replace('"version":1', '"version":99'), /version 99/],
    [SHOP.replace('"kind":"function"', '"kind":7'), /types\.0\.kind/],
  ] as const) {
    await panel.choose(panel.button('Import'), 'bad.json', content);
    await expect(page.getByRole('alert')).toContainText('Could not open bad.json.');
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  await expect(page.getByText('10 commits, 111 renders')).toBeVisible();
  await expect(panel.button('Export')).toBeEnabled();
});

test('each bad file among several gets its own cause', async ({ panel, page }) => {
  await panel.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'a.json'));
    transfer.items.add(new File(['<html>'], 'b.json'));
    return transfer;
  });
  await panel.tab('Compare').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText([/a\.json.*empty/, /b\.json.*not JSON/]);
  await panel.import('shop', SHOP);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('opens a file that is dropped anywhere, and shows its names as text', async ({ panel, page }) => {
  const name = '<img src=x onerror=alert(1)>';
  await panel.open();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.session.json'));
      return transfer;
    },
    SHOP.replace('"List"', JSON.stringify(name)),
  );
  await panel.tab('Components').click();
  await panel.tab('Compare').dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await panel.tab('Compare').dispatchEvent('drop', { dataTransfer });
  await expect(panel.history).toHaveText('dropped');
  await expect(page.getByText('Drop to open')).toBeHidden();
  await expect(panel.row('Components', name)).toBeVisible();
});

test('a long import shows progress and can be cancelled', async ({ panel, page }) => {
  await panel.open(SHOP);
  // The reader pauses through a MessageChannel. With a fast clock and no messages, it stays at its first pause.
  await page.evaluate(() => {
    let now = performance.now();
    performance.now = () => (now += 50);
    MessagePort.prototype.postMessage = () => {};
  });
  await panel.choose(
    panel.button('Import'),
    'long.json',
    sessionOf([widgetsChunk(50), widgetsChunk(50, 'more')]),
  );
  await expect(page.getByRole('progressbar', { name: 'Opening long.json' })).toHaveAttribute(
    'value',
    /^0\.\d/,
  );
  await panel.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(panel.history).toHaveText('Session');
});

test('a file of several runs opens on the median one', async ({ panel, page }) => {
  const runs = [3, 1, 2].map((rowMs, run) => ({ ...shopChunk({ rowMs }), run: run || undefined }));
  await panel.open(sessionOf(runs));
  await panel.tab('Components').click();
  const picker = page.getByRole('combobox', { name: 'Run' });
  await expect(picker.locator(':checked')).toHaveText('Run 3 of 3 (median)');
  await expect(panel.row('Components', 'Row').locator('td').nth(4)).toHaveText('200');
  await picker.selectOption('Run 1 of 3');
  await expect(panel.row('Components', 'Row').locator('td').nth(4)).toHaveText('300');
});

test('warnings show until hidden, and an export says that it holds previews', async ({ panel, page }) => {
  const chunk = frameChunk();
  Object.assign(chunk.page ?? {}, { clockStep: 1, previews: true });
  await panel.open(sessionOf([chunk]));
  const banner = page.getByRole('complementary', { name: 'Warnings' });
  await expect(banner).toContainText(/steps by 1 ms.*cross-origin isolated/);
  await panel.button('Hide warnings').click();
  await expect(banner).toBeHidden();
  await panel.button('2 warnings').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  await panel.download(() => panel.button('Export').click());
  await expect(page.getByRole('alert')).toContainText('holds previews of the app’s values');

  await panel.import('another', sessionOf([chunk]));
  await expect(banner).toHaveText(/^This recording holds previews.*share it\.$/);
});
