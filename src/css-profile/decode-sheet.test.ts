import { expect, test } from 'vitest';
import { decodeSheet } from './decode-sheet.ts';

const CSS = '@toggle a { activate-at: .café }';

test.each([
  ['UTF-16 with a mark', Buffer.from(`\ufeff${CSS}`, 'utf16le'), 'text/css; charset=utf-8'],
  ['big-endian UTF-16', Buffer.from(`\ufeff${CSS}`, 'utf16le').swap16(), null],
  ['a code page named in the header', Buffer.from(CSS, 'latin1'), 'text/css; charset=ISO-8859-1'],
  ['a code page named in the sheet', Buffer.from(`@charset "latin1";${CSS}`, 'latin1'), 'text/css'],
  ['an unknown encoding', Buffer.from(CSS), 'text/css; charset=nonsense'],
])('reads %s', (_, bytes, contentType) => {
  expect(decodeSheet(bytes, contentType, 'UTF-8')).toContain(CSS);
});
