import postcss from 'postcss';
import { expect, test } from 'vitest';
import renderProfiler from './postcss.ts';

const compile = (css: string) => postcss([renderProfiler]).process(css, { from: 'styles/a.css' });

test('leaves only standard CSS, in place, and no path of the machine', async () => {
  const result = await compile(`a { color: red }
    @media print { @toggle t { activate-at: "li:first-child" } @profile A { toggle-trigger: t } }`);
  const outline: string[] = [];
  result.root.walk((node) => void outline.push(node.toString().split(/\s*[{"]/)[0]));
  expect(outline).toEqual([
    ...['a', 'color: red', '@media print'],
    ...[
      '@supports (render-profiler: rule)',
      'li:first-child',
      '--render-profiler-toggle-t_20styles_2fa_2ecss:',
    ],
    ...[
      '@supports (render-profiler: rule)',
      '.render-profiler',
      '--render-profiler-profile-A_20styles_2fa_2ecss:',
    ],
  ]);
  expect(result.warnings()).toEqual([]);
  expect((await compile(result.css)).css).toBe(result.css);
});

test('warns of a bad rule and leaves it out', async () => {
  const result = await compile('@toggle t { }\na { @profile A { toggle-trigger: t } }');
  expect(result.warnings()).toMatchObject([
    { line: 1, text: '@toggle t needs activate-at' },
    { line: 2, text: expect.stringContaining('@profile A works only at the top level') },
  ]);
  expect(result.css).not.toContain('@');
});
