import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inEachBrowser, stopAndExport } from '../extension/support/fixtures.ts';
import { extensionFolder, type Tab } from '../support/devtools/index.ts';
import { rule, run, test } from './pages.ts';

/** Shows one element with all these classes, and gives the names that are measured. */
async function measuredOf(tab: Tab, classes: string) {
  const names = await run<string[]>(
    tab,
    `performance.clearMeasures();
    const element = add('<i class="${classes}">a</i>');
    await painted();
    element.remove();
    return names();`,
  );
  return names.sort().join(' ');
}

inEachBrowser((browser) => {
  test('reads linked, imported and inline sheets, under their conditions', async ({ open }) => {
    const { tab } = await open(
      `<link rel="stylesheet" href="main.css"><link rel="stylesheet" href="print.css" media="print">
      <style>@layer a { @supports (color: red) { @media (width > 1px) { ${rule('inline')} } } }
        @media (width < 1px) { ${rule('narrow')} } @supports (nonsense: 1) { ${rule('unsupported')} }
        @profile apart { toggle-trigger: apart }</style>`,
      {
        'main.css': `@import "parts/a.css" layer(x) supports(color: red) screen; @import url(print.css) print; ${rule('linked')}`,
        'parts/a.css': `@import "../main.css"; @import "b.css"; ${rule('imported')}`,
        'parts/b.css': '@toggle apart { activate-at: .apart }',
        'print.css': rule('print'),
      },
    );
    await expect
      .poll(() => measuredOf(tab, 'apart imported inline linked narrow print unsupported'))
      .toBe('apart imported inline linked');
    expect(await tab.evaluate('warnings')).toEqual([]);
  });

  test('follows sheets that are added, replaced and removed', async ({ open }) => {
    const { tab } = await open('', { 'late.css': rule('linked') });
    const expectMeasured = (names: string) =>
      expect.poll(() => measuredOf(tab, 'body first linked second')).toBe(names);
    await run(tab, `window.inBody = add('<style>${rule('body')}</style>')`);
    await expectMeasured('body');
    await run(tab, `inBody.remove(); window.hot = add('<style>${rule('first')}</style>', document.head)`);
    await expectMeasured('first');
    await run(tab, `hot.textContent = '${rule('second')}'`);
    await expectMeasured('second');
    await run(tab, `hot.remove(); add('<link rel="stylesheet" href="late.css">', document.head)`);
    await expectMeasured('linked');
  });

  test('measures what appeared while its rule was still being fetched', async ({ open }) => {
    let answer = () => {};
    const asked = new Promise<void>((resolve) => {
      answer = resolve;
    });
    const { tab } = await open('<link rel="stylesheet" href="slow.css"><body><i class="parsed">a</i>', {
      'slow.css': async (request, response) => {
        if (request.headers['sec-fetch-dest'] !== 'style') await asked;
        response.writeHead(200, { 'cache-control': 'no-store' }).end(rule('parsed') + rule('added'));
      },
    });
    const painted = await run<number>(
      tab,
      `add('<i class="added">a</i>'); await painted(); return performance.now();`,
    );
    expect(await tab.evaluate('names()')).toEqual([]);
    answer();
    await expect.poll(() => tab.evaluate('names()')).toEqual(['parsed', 'added']);
    expect(await tab.evaluate('measures().map((m) => m.startTime + m.duration).at(-1)')).toBeLessThanOrEqual(
      painted,
    );
  });

  test('a fault gives a warning with file and line, and the other rules go on', async ({ open }) => {
    const { tab, panel } = await open('<link rel="stylesheet" href="faults.css?token=secret">', {
      'faults.css': [
        '@import "gone.css";',
        rule('bad', '', '.a:nonsense('),
        '@profile lost { toggle-trigger: nowhere }',
        rule('good', 'budget: fast'),
      ].join('\n'),
    });
    await panel.record();
    await tab.waitFor('warnings.length === 4');
    expect(await measuredOf(tab, 'good')).toBe('good');
    const { notices } = await stopAndExport(panel);
    expect(notices.map(({ message }) => message.replace(/http\S*\//g, '')).sort()).toEqual([
      'faults.css:1: gone.css could not be read (status 404), so any @profile rules in it are not measured',
      'faults.css:2: @toggle bad has a bad selector: .a:nonsense(',
      'faults.css:3: @profile lost names an unknown toggle: nowhere',
      'faults.css:4: budget takes a time such as 16ms, not "fast"',
    ]);
  });

  test('the parser is in no script that loads on every page', () => {
    const read = (file: string) => readFileSync(join(extensionFolder(browser), file), 'utf8');
    const scripts: { js: string[] }[] = JSON.parse(read('manifest.json')).content_scripts;
    const parser = /toggle-trigger|at-keyword-token/;
    expect(read('injected/css-profile.js')).toMatch(parser);
    expect(
      scripts
        .flatMap(({ js }) => js)
        .map(read)
        .join(),
    ).not.toMatch(parser);
  });
});
