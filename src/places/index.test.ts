import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterAll, describe, expect, test } from 'vitest';
import { bundleApp } from '../../e2e/support/bundle-app.ts';
import { type Route, serve } from '../../e2e/support/serve.ts';
import { ChunkSchema } from '../session/chunk.ts';
import { type FetchText, fetchInPage } from './fetch-text.ts';
import { createPlaceFinder } from './index.ts';

const FILE = 'src/places/testing/components.tsx';
const lines = readFileSync(FILE, 'utf8').split('\n');
const NAMES =
  'Declared Arrow Memoised Inner Forwarded Classic Generic Typed Labelled TwinA TwinB Nested'.split(' ');
const WRITTEN = NAMES.map((name) => ({
  name: name === 'Labelled' ? 'My.Label' : name,
  file: FILE,
  line: lines.findIndex((line) => new RegExp(`(const|function|class) ${name}\\b`).test(line)) + 1,
}));

/** Runs a bundle, and lists its components as capture would. */
async function build(minify: boolean, entry = FILE) {
  const { js, map = '' } = await bundleApp({ entry, build: 'production', minify, sourcemap: true });
  const page = { components: [] as Record<string, never>[] };
  runInNewContext(js, page);
  const types = page.components.map((component, id) => {
    const inner: { name: string; displayName?: string } = component.type ?? component.render ?? component;
    return { id, name: inner.displayName || inner.name || 'Anonymous', code: String(inner) };
  });
  return { js, map, types, bare: js.replace(/\/\/# sourceMappingURL.*/, '') };
}

const minified = await build(true);
const server = await serve({});
afterAll(() => server.close());

async function find(
  routes: Record<string, Route>,
  {
    scripts = ['app.js'],
    types = minified.types,
    fetchText = fetchInPage,
    signal = AbortSignal.timeout(50_000),
  } = {},
) {
  for (const path of Object.keys(server.routes)) delete server.routes[path];
  Object.assign(server.routes, routes);
  const listing = { source: 'page', scripts: scripts.map((path) => server.url + path), types };
  const chunks = await createPlaceFinder(fetchText)(listing, signal);
  return chunks
    .flatMap((text) => v.parse(ChunkSchema, JSON.parse(text)).places ?? [])
    .map((place) => ({ ...place, name: place.name ?? types[place.type].name }));
}

describe('original names and lines', () => {
  const { js, map, bare } = minified;

  test('of a minified build', async () => {
    expect(minified.types.filter(({ name }) => NAMES.includes(name))).toEqual([]);
    const places = await find({ '/app.js': js, '/app.js.map': map });
    expect(places).toMatchObject(WRITTEN);
    for (const { type, generated } of places) {
      const line = js.split('\n')[Number(generated?.line) - 1];
      expect(line.startsWith(minified.types[type].code, Number(generated?.column) - 1)).toBe(true);
    }
  });

  test('of a build that is not minified', async () => {
    const plain = await build(false);
    const routes = { '/app.js': plain.js, '/app.js.map': plain.map };
    expect(await find(routes, { types: plain.types })).toMatchObject(WRITTEN);
  });

  const indexMap = `{"version":3,"sections":[{"offset":{"line":2,"column":0},"map":${map}}]}`;
  const inline = `${bare}//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  test.each<[string, Record<string, Route>]>([
    ['an inline map', { '/app.js': inline }],
    ['a header', { '/app.js': { body: bare, headers: { SourceMap: '/named.map' } }, '/named.map': map }],
    ['an index map', { '/app.js': `\n\n${js}`, '/app.js.map': indexMap }],
    ['CRLF', { '/app.js': `\r\n\r\n${js.replaceAll('\n', '\r\n')}`, '/app.js.map': indexMap }],
    ['a guarded map', { '/app.js': js, '/app.js.map': `)]}'\n${map}` }],
    ['byte-order marks', { '/app.js': `\uFEFF${js}`, '/app.js.map': `\uFEFF${map}` }],
    ['an import that the browser did not list', { '/app.js': 'import "./deep.js"', '/deep.js': inline }],
    [
      "webpack's eval",
      { '/app.js': `eval(${JSON.stringify(`${inline}\n//# sourceURL=webpack:///./a.js`)})` },
    ],
  ])('through %s', async (_, routes) => {
    expect(await find(routes)).toMatchObject(WRITTEN);
  });

  test('of a module that stands in two chunks', async () => {
    const routes = { '/app.js': js, '/copy.js': js, '/app.js.map': map };
    expect(await find(routes, { scripts: ['app.js', 'copy.js'] })).toMatchObject(WRITTEN);
  });

  test('from a map without the sources in it', async () => {
    const withoutText = JSON.stringify({ ...JSON.parse(map), sourcesContent: undefined });
    const places = await find({ '/app.js': js, '/app.js.map': withoutText });
    // Without the text, all that is known of the last one is where its body starts.
    expect(places.slice(0, -1).map(({ line }) => line)).toEqual(WRITTEN.slice(0, -1).map(({ line }) => line));
    expect(places[0].name).toBe('Declared');
    for (const { type, name } of places)
      expect([WRITTEN[type].name, minified.types[type].name, 'NamedInside']).toContain(name);
  });

  test('without query strings', async () => {
    const places = await find({ '/app.js': js, '/app.js.map': map }, { scripts: ['app.js?token=secret'] });
    expect(places[0].generated?.url).toBe(`${server.url}app.js`);
  });
});

describe('the minified name and a note', () => {
  const { js, map, bare } = minified;
  const edited = (fields: object) => ({
    '/app.js': js,
    '/app.js.map': JSON.stringify({ ...JSON.parse(map), ...fields }),
  });

  test.each<[string, Record<string, Route>]>([
    ['The script has no source map.', { '/app.js': bare }],
    ['The source map could not be fetched (status 404).', { '/app.js': js }],
    ['The source map is broken.', { '/app.js': js, '/app.js.map': '<!doctype html>' }],
    ['The source map is broken.', { '/app.js': js, '/app.js.map': map.slice(0, 500) }],
    ['The source map does not cover this component.', edited({ mappings: '' })],
    ['The source map is too large to read.', edited({ sections: [{ offset: { line: 1e9 }, map: {} }] })],
    ['A script could not be fetched (status 404).', {}],
    ["Its code was not found in the page's script files.", { '/app.js': 'let other' }],
    ['Its code stands in more than one place.', { '/app.js': bare + bare }],
    [
      'The source map could not be fetched (not a web address).',
      { '/app.js': `${bare}//# sourceMappingURL=chrome-extension://id/manifest.json` },
    ],
  ])('%s', async (note, routes) => {
    const places = await find(routes);
    expect(places.map((place) => [place.name, place.note, place.line])).toEqual(
      minified.types.map(({ name }) => [name, note, undefined]),
    );
  });

  test('when time runs out on a fetch that never settles', async () => {
    const controller = new AbortController();
    const fetchText: FetchText = () => new Promise(() => controller.abort());
    const [place] = await find({}, { fetchText, signal: controller.signal });
    expect(place.note).toBe('Looking for its source took too long.');
  });

  test('for a bound function', async () => {
    const [place] = await find({}, { types: [{ id: 0, name: 'bound A', code: String(find.bind(null)) }] });
    expect(place.note).toMatch(/bound or built-in/);
  });
});

test('components that share a wrapper are placed by their own function, or not at all', async () => {
  const { js, map, types } = await build(false, 'src/places/testing/wrapped.tsx');
  const places = await find({ '/app.js': js, '/app.js.map': map }, { types });
  expect(places.map(({ name, line, note }) => [name, line ?? note])).toEqual([
    ['GridRow', 9],
    ['GridCell', 13],
    ['Styled(div)', 'A wrapper made it, whose code other components share.'],
  ]);
});

test('any damage to a map still gives valid chunks', async () => {
  const raw = JSON.parse(minified.map);
  const field = fc.constantFrom('mappings', 'sources', 'sourcesContent', 'names', 'sourceRoot', 'sections');
  const value = fc.oneof(fc.jsonValue(), fc.base64String(), fc.array(fc.jsonValue({ maxDepth: 1 })));
  await fc.assert(
    fc.asyncProperty(field, value, async (key, damaged) => {
      const fetchText: FetchText = async (url) =>
        url.endsWith('.map') ? JSON.stringify({ ...raw, [key]: damaged }) : minified.js;
      expect(await find({}, { fetchText })).toHaveLength(NAMES.length);
    }),
    { seed: 7, numRuns: 150 },
  );
});

test('a script over the limit is not read to its end', async () => {
  server.routes['/big.js'] = 'x'.repeat(5000);
  const limits = { maxBytes: 1000, signal: AbortSignal.timeout(50_000) };
  await expect(fetchInPage(`${server.url}big.js`, limits)).rejects.toThrow('too large');
});
