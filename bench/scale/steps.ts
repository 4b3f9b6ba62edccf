import { setTimeout } from 'node:timers/promises';
import { type CDPSession, expect, type Page } from '@playwright/test';
import { formatCount } from '../../src/analysis/format.ts';
import type { Shape } from './synthetic-session.ts';

export const CHART = 'canvas[aria-label="Timeline chart"]';
export const OPEN = 'Open the file';
export const ZOOM = 'Zoom and pan';
export const ZOOM_SEARCHING = 'Zoom and pan while searching';

const ZOOM_NOTCHES = 24;
const CALM_MS = 50;

/** Resolves once the panel has had nothing to do for a while, so that work done in slices counts in its step. */
export async function settle(page: Page, cdp: CDPSession): Promise<void> {
  const busyMs = async (): Promise<number> => {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0);
  };
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; ) {
    const before = await busyMs();
    await setTimeout(CALM_MS);
    if ((await busyMs()) - before > CALM_MS / 5) continue;
    if (await page.evaluate('!document.querySelector("progress, [aria-busy=true]")')) return;
  }
  throw new Error('The panel was still busy after a minute.');
}

/** Gives the milliseconds from choosing the file until the Timeline has been drawn. */
export async function openFile(
  page: Page,
  file: string,
  { commits, rendersPerCommit }: Shape,
): Promise<number> {
  await page.evaluate(`void (window.opened = new Promise((resolve) => {
    let began;
    addEventListener('change', () => (began = performance.now()), { capture: true, once: true });
    new MutationObserver((_, observer) => {
      if (!document.querySelector('${CHART}')) return;
      observer.disconnect();
      requestAnimationFrame(() => requestAnimationFrame(() => resolve(performance.now() - began)));
    }).observe(document.body, { childList: true, subtree: true });
  }))`);
  await page.locator('input[type="file"]').setInputFiles(file);
  const time = await page.evaluate<number>('window.opened');
  const totals = `${formatCount(commits * rendersPerCommit)} renders in ${formatCount(commits)} commits`;
  await expect(page.locator('.details')).toContainText(totals);
  return time;
}

/** From the whole recording in to a few renders, and out again, panning at every level. */
async function zoomAndPan(page: Page): Promise<void> {
  await page.locator(CHART).hover();
  for (let notch = -ZOOM_NOTCHES; notch < ZOOM_NOTCHES; notch++) {
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, notch < 0 ? -100 : 100);
    await page.keyboard.up('Control');
    await page.mouse.wheel(notch % 2 ? 60 : -60, 0);
  }
}

async function brush(page: Page, from: number, to: number): Promise<void> {
  const { width = 0, y = 0 } = (await page.locator('.overview').boundingBox()) ?? {};
  await page.mouse.move(from * width, y + 20);
  await page.mouse.down();
  await page.mouse.move(to * width, y + 20, { steps: 4 });
  await page.mouse.up();
}

/** What a user does with an open recording, in order. A name may come twice. */
export function stepsOn(page: Page, cdp: CDPSession): [name: string, act: () => Promise<unknown>][] {
  const button = (name: string | RegExp): Promise<void> => page.getByRole('button', { name }).first().click();
  const row = (): Promise<void> => page.locator('[role="grid"] tbody tr').first().click();
  const tab = async (name: string): Promise<void> => {
    await page.getByRole('tab', { name }).click();
    await settle(page, cdp);
  };
  const inEachView = async (): Promise<void> => {
    for (const name of ['Commits', 'Profilers', 'Components', 'Findings', 'Timeline']) await tab(name);
  };
  const search = page.getByRole('searchbox');
  const keys = async (...names: string[]): Promise<void> => {
    for (const name of names) await page.keyboard.press(name);
  };
  return [
    [ZOOM, () => zoomAndPan(page)],
    ['Timeline: select', () => page.locator('.details').getByRole('button').first().click()],
    ['Timeline: select', () => page.locator(CHART).focus()],
    ['Timeline: select', () => keys(...Array(6).fill('ArrowDown'), 'ArrowRight', 'Enter', '0', 'Escape')],
    ['Commits', () => tab('Commits')],
    ['Commits', () => button('Slowest commit')],
    ['Commits', () => button('Next commit')],
    ['Commits: ranked', () => button('Ranked list')],
    ['Commits: ranked', () => button('Previous commit')],
    ['Commits: ranked', row],
    ['Commits', () => button('Flame graph')],
    ['Profilers', () => tab('Profilers')],
    ['Profilers', row],
    ['Components', () => tab('Components')],
    ['Components', row],
    ['Findings', () => tab('Findings')],
    ['Timeline: select', () => tab('Timeline')],
    ['Search', () => search.pressSequentially('row')],
    [ZOOM_SEARCHING, () => zoomAndPan(page)],
    ['Search', () => search.pressSequentially('16')],
    ['Search', () => keys('Enter')],
    ['Search', inEachView],
    ['Search', () => search.fill('')],
    ['Brush a range', () => brush(page, 0.1, 0.9)],
    ['Brush a range', inEachView],
  ];
}

/** Compares the open recording with a second one of the same size. */
export async function compareWith(page: Page, file: string): Promise<void> {
  await page.getByRole('tab', { name: 'Compare' }).click();
  const asked = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Compare with a file' }).click();
  await (await asked).setFiles(file);
  await expect(page.getByRole('tabpanel')).not.toContainText(/nothing to compare|Comparing…/, {
    timeout: 60_000,
  });
}
