import { expect, test } from 'vitest';
import { createPathShortener, filePath } from './file-path.ts';

test.each([
  ['webpack://shop/./src/a.tsx', 'src/a.tsx'],
  ['webpack-internal:///(app-pages-browser)/./app/a.tsx', 'app/a.tsx'],
  ['turbopack:///[project]/app/(shop)/a.tsx', 'app/(shop)/a.tsx'],
  ['http://localhost:5173/src/my%20a.tsx?t=1', 'src/my a.tsx'],
  ['file:///home/user/shop/a.tsx', '/home/user/shop/a.tsx'],
])('%s is %s', (url, path) => {
  expect(filePath(url)).toBe(path);
});

test('paths start at the project, also those that are found later', () => {
  const shorten = createPathShortener();
  const first = [
    { file: '/home/user/shop/app/page.tsx' },
    { file: '/home/user/shop/node_modules/.pnpm/next@16.0.0/node_modules/next/link.tsx' },
    { file: 'src/a.tsx' },
    {},
  ];
  const later = [{ file: '/home/user/shop/app/about.tsx' }, { file: '/home/user/other/b.tsx' }];
  shorten(first);
  shorten(later);

  expect([...first, ...later].map(({ file }) => file)).toEqual([
    'app/page.tsx',
    'node_modules/next/link.tsx',
    'src/a.tsx',
    undefined,
    'app/about.tsx',
    '/home/user/other/b.tsx',
  ]);
});
