import type {} from '../panel/support/scripted-host.ts';
import { Chart, expect, test } from './support/chart.ts';
import { closingChunk, openingChunk } from './support/story.ts';

test('fills while recording, keeps the selection, and outlines what is hovered', async ({ panel, page }) => {
  const chart = new Chart(page);
  const send = (chunk: object) =>
    page.evaluate((text) => script.listener?.chunk(text), JSON.stringify(chunk));
  const lastCall = () => page.evaluate(() => script.calls.at(-1));
  await panel.openScripted();
  await panel.button('Record').click();
  await page.evaluate(() => script.answer());
  await send(openingChunk());
  await expect(chart.details).toContainText('44 renders in 2 commits');
  await chart.canvas.press('ArrowDown');

  await send(closingChunk());
  await expect(panel.button('@profile')).toBeVisible();
  await chart.expectColour(['React', 610, 1], '--fill-mount');
  await expect(chart.announced).toContainText('Selected keydown');

  await chart.hover('React', 160, 2);
  await expect
    .poll(lastCall)
    .toEqual(['outline', [{ source: 'story', type: 1, instance: 102, name: 'Row' }]]);
  await chart.hover('React', 300, 2);
  await expect.poll(lastCall).toEqual(['outline', []]);
});
