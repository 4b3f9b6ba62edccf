import { openPage, type PageOptions } from '../../src/capture/testing/page.ts';
import { recordingText } from '../../src/session/recording.ts';
import { expect, test } from '../timeline/support/chart.ts';

/** Seven commits: a mount, a cheap update, an empty one, two changes of route, a blank page and the unmount. */
async function recordRoutes(options: PageOptions): Promise<string> {
  const page = openPage(options);
  const { h, React } = page;
  const taking = (name: string, time: number) =>
    Object.assign(() => void page.spend(time) ?? null, { displayName: name });
  const [Costly, Cheap, About] = [React.memo(taking('Costly', 40)), taking('Cheap', 2), taking('About', 5)];
  let ignore = () => {};
  function Router({ route }: { route: string }) {
    [, ignore] = React.useReducer((state) => state, 0);
    page.spend(2);
    const view = route === 'about' ? [h(About)] : [h(Costly), h(Cheap)];
    return h(React.Profiler, { id: route, key: route, onRender() {} }, ...view);
  }
  const recording = page.start();
  const root = page.mount(h(Router, { route: 'home' }));
  const visit = (route: string) => () => root.render(h(Router, { route }));
  const steps = [visit('home'), () => ignore(), visit('about'), visit('home'), () => root.render(null)];
  for (const step of [...steps, root.unmount]) {
    page.spend(10);
    step();
    await page.settle();
  }
  return recordingText(recording.stop());
}

for (const options of [
  { react: '18', build: 'production' },
  { react: '19', build: 'profiling' },
] as const) {
  test(`route changes, empty commits and an unmount open in every view: ${options.build}`, async ({
    panel,
    page,
  }) => {
    await panel.open(await recordRoutes(options));
    const strip = page.getByRole('slider', { name: 'Commit', exact: true });
    const show = (name: string) => panel.tab(name).dispatchEvent('mousedown');
    const renders: string[] = [];
    await show('Commits');
    for (let commit = 0; commit < 7; commit++) {
      await strip.press(commit === 0 ? 'Home' : 'ArrowRight');
      renders.push(String(await strip.getAttribute('aria-valuetext')).replace(/.*[:,] /, ''));
      for (const name of ['Ranked list', 'Flame graph']) {
        await panel.button(name).dispatchEvent('click');
        expect(await panel.button('Try again').count()).toBe(0);
      }
      for (const name of ['Timeline', 'Profilers', 'Components', 'Findings', 'Compare', 'Commits']) {
        await show(name);
        await expect(panel.tab(name)).toHaveAttribute('aria-selected', 'true');
        expect(await panel.button('Try again').count(), `commit ${commit} in ${name}`).toBe(0);
      }
    }
    expect(renders.map((text) => Number.parseInt(text, 10))).toEqual([3, 2, 0, 2, 3, 0, 0]);
  });
}

test("a costly sibling that is skipped takes none of a bar's width", async ({ panel, page }) => {
  await panel.open(await recordRoutes({ build: 'profiling' }));
  await panel.tab('Commits').click();
  const strip = page.getByRole('slider', { name: 'Commit', exact: true });
  await strip.press('Home');
  await strip.press('ArrowRight');
  const canvas = page.getByRole('application');
  const { width = 0 } = (await canvas.boundingBox()) ?? {};
  const tooltipAt = async (share: number, y: number) => {
    await canvas.hover({ position: { x: width * share, y } });
    return page.getByRole('tooltip');
  };

  // Router's 4 ms fill the width, so Cheap's 2 ms are half of it.
  await expect(await tooltipAt(0.97, 30)).toContainText(/Router.*4 ms/s);
  await expect(await tooltipAt(0.03, 47)).toContainText(/Cheap.*2 ms/s);
  await expect(await tooltipAt(0.47, 47)).toContainText('Cheap');
  await expect(await tooltipAt(0.53, 47)).toBeHidden();
});
