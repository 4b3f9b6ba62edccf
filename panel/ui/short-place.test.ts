import { expect, test } from 'vitest';
import { shortenPlace } from './short-place.ts';

test.each([
  ['src/shop/cart.tsx:35', 'cart.tsx:35'],
  ['src/Cart/index.tsx:3', 'Cart/index.tsx:3'],
  ['index.tsx:3', 'index.tsx:3'],
  ['app/node_modules/@mui/material/Button/Button.js:9', '@mui/material/Button.js:9'],
  ['node_modules/.pnpm/jotai@2.0.0/node_modules/jotai/esm/index.mjs:1', 'jotai/index.mjs:1'],
])('%s reads %s', (place, short) => {
  expect(shortenPlace(place)).toBe(short);
});
