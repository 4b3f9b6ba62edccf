import { expect, test } from 'vitest';
import { fileStem, nameOfFile } from './file-names.ts';

test('a name comes back from its export, and a renamed file keeps its new name', () => {
  const name = 'Größe 2 · localhost:5173';
  expect(fileStem(name)).toBe('Größe-2-localhost-5173');
  expect(nameOfFile(`${fileStem(name)}.session.json.gz`, name)).toBe(name);
  expect(nameOfFile('before.json', name)).toBe('before');
});

test('no name is a path, or empty', () => {
  expect(fileStem('../a/b')).toBe('a-b');
  expect(fileStem('…')).toBe('recording');
  expect(nameOfFile('.json', undefined)).toBe('.json');
});
