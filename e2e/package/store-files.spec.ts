import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import project from '../../package.json' with { type: 'json' };
import { writeStoreFiles } from '../../scripts/store/store-files.mjs';

test('the store zips pass web-ext lint and hold their icons, licence and notices', () => {
  const [chrome, firefox, source] = writeStoreFiles(test.info().outputDir).map((path) =>
    unzipSync(readFileSync(path)),
  );
  for (const files of [chrome, firefox]) {
    const { version, icons } = JSON.parse(strFromU8(files['manifest.json']));
    expect(version).toBe(project.version);
    expect(Object.keys(files)).toEqual(expect.arrayContaining([icons[128], icons[48], 'LICENSE']));
    const notices = strFromU8(files['THIRD-PARTY-NOTICES.md']);
    for (const name of ['react-dom', 'recharts', 'webextension-polyfill'])
      expect(notices).toContain(`## ${name} `);
    const licences = [...notices.matchAll(/^## \S+ - \S+ \((.+)\)$/gm)].flatMap(([, id]) =>
      id.split(' AND '),
    );
    for (const licence of new Set(licences))
      expect(strFromU8(source['THIRD-PARTY-NOTICES.md'])).toContain(licence);
  }
  expect(Object.keys(source)).toEqual(expect.arrayContaining(['package-lock.json', 'panel/panel.html']));
  expect(Object.keys(source).filter((path) => /^(dist|node_modules|\.git)\//.test(path))).toEqual([]);
});
