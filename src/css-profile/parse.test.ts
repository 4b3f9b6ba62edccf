import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSheet } from './parse.ts';
import { describeProblem, joinRules } from './rules.ts';
import { selectorAttributes } from './selector-attributes.ts';

const parse = (css: string, file = 'a.css') => parseSheet(css, { file, line: 1 });
const browser = { holds: ({ text }) => text !== 'print', isSelector: (text) => !text.includes('!') };

const PROPOSAL = `@toggle gallery-toggle {
  values: inactive, active;      /* optional */
  activate-at: .product-gallery;
}
@profile Gallery_Render {
  toggle-trigger: gallery-toggle;
}`;

test.each([
  ['as written', PROPOSAL],
  ['with a byte-order mark and CRLF', `\ufeff${PROPOSAL.replaceAll('\n', '\r\n')}`],
  ['in capitals', PROPOSAL.replace(/@\w+|activate-at|toggle-trigger/g, (word) => word.toUpperCase())],
  ['cut short', PROPOSAL.slice(0, -3)],
])('reads the proposal %s', (_, css) => {
  expect(parse(css)).toMatchObject({
    atRules: [
      { kind: 'toggle', name: 'gallery-toggle', selector: '.product-gallery', line: 1 },
      { kind: 'profile', name: 'Gallery_Render', toggle: 'gallery-toggle', endAt: 'paint', line: 5 },
    ],
    problems: [],
  });
});

test('is not misled by comments, strings and addresses', () => {
  const { atRules, problems } = parse(`/* @profile A { toggle-trigger: a } */
    a::after { content: "} @profile B { toggle-trigger: a }"; background: url(x;}{.png) }
    @toggle a { activate-at: [title="};"] /* why */ > .md\\:flex }`);
  expect(atRules).toMatchObject([{ name: 'a', selector: '[title="};"]  > .md\\:flex', line: 3 }]);
  expect(problems).toEqual([]);
});

test('keeps the conditions round a rule and on an import', () => {
  const { atRules, imports } = parse(`@charset "utf-8"; @layer a, b;
    @import url("a.css") layer(a) supports(width: calc(1px)) screen and (width > 1px);
    @import url(b.css) layer;
    @media print { @layer a { @supports (color: red) { @profile "A b" { toggle-trigger: a; budget: .5s } } } }
    @import "too-late.css";`);
  expect(imports).toMatchObject([
    {
      url: 'a.css',
      line: 2,
      conditions: [{ text: '(width: calc(1px))' }, { text: 'screen and (width > 1px)' }],
    },
    { url: 'b.css', conditions: [] },
  ]);
  const conditions = [
    { kind: 'media', text: 'print' },
    { kind: 'supports', text: '(color: red)' },
  ];
  expect(atRules).toMatchObject([{ name: 'A b', budget: 500, conditions }]);
});

test('names each fault by its line, and keeps what is sound', () => {
  const { atRules, problems } = parse(`@toggle { activate-at: a }
    @toggle a { values: on, off }
    @profile B;
    @container (width > 1px) { @profile C { toggle-trigger: a } }
    @profile D { toggle-trigger: a; budget: 16;
      end-at: never; colour: red; oops }
    // not a comment
    @profile E { toggle-trigger: a }`);
  expect(problems.map(describeProblem)).toEqual([
    'a.css:1: @toggle needs one name',
    'a.css:2: @toggle a needs activate-at',
    'a.css:3: @profile needs a block in braces',
    'a.css:4: @profile C works only at the top level or inside @media, @supports and @layer',
    'a.css:5: budget takes a time such as 16ms, not "16"',
    'a.css:6: end-at takes paint or inactive, not "never"',
    'a.css:6: @profile has no descriptor colour; it takes toggle-trigger, end-at, budget',
    'a.css:6: "oops" is not a descriptor',
    'a.css:7: @profile E is skipped, as the text before it is not CSS',
  ]);
  expect(atRules).toMatchObject([{ name: 'D', endAt: 'paint', budget: undefined }]);
});

test('never throws, whatever the text', () => {
  const words = [
    '@profile',
    '@toggle',
    '@import',
    '@media',
    'activate-at',
    'budget',
    'url(',
    'layer(',
    'a',
    '1ms',
  ];
  const piece = fc.constantFrom(...words, ...'{}();:"\\ \n', '/*');
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
      for (const { line } of parse(pieces.join('')).problems) expect(line).toBeLessThanOrEqual(pieces.length);
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(parse(`${'@media a{'.repeat(50_000)}${PROPOSAL}`).atRules).toHaveLength(2);
});

test("a profile takes its own file's toggle first, and the last profile of a name wins", () => {
  const atRules = [
    ...parse(
      '@toggle t { activate-at: .a } @profile A { toggle-trigger: t } @profile B { toggle-trigger: x }',
    ).atRules,
    ...parse(
      `@toggle t { activate-at: .b } @profile B { toggle-trigger: t }
      @media print { @toggle p { activate-at: .p } } @profile P { toggle-trigger: p }`,
      'b.css',
    ).atRules,
  ];
  expect(joinRules(atRules, browser)).toEqual({
    rules: [
      { name: 'A', selector: '.a', endAt: 'paint' },
      { name: 'B', selector: '.b', endAt: 'paint' },
    ],
    problems: [],
  });
});

test.each([
  ['ul > li:nth-child(2n):not(.a)', ['class']],
  ['#a [viewBox="#b .c"]', ['id', 'viewBox', 'viewbox']],
  ['input:disabled', undefined],
  ['[*|href]', undefined],
])('knows which attributes decide %s', (selector, attributes) => {
  expect(selectorAttributes(selector)).toEqual(attributes);
});
