import { Profiler, useState } from 'react';
import { flushSync } from 'react-dom';
import { mount } from 'test-app/mount';

/** How much work Gallery does, as a multiple. Nothing else differs between builds. */
const LOAD = Number(new URLSearchParams(location.search).get('load'));
const QUERIES = ['blue mug', 'tall vase', 'green dish', 'small jar', 'white jug', 'deep bowl'];
const WORDS = QUERIES.join(' ').split(' ');
const PRODUCTS = Array.from({ length: 2000 }, (_, id) => ({
  id,
  name: [1, 5, 7].map((step) => WORDS[(id * step + (id >> step)) % WORDS.length]).join(' '),
  price: ((id * 37) % 9000) / 100,
}));
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

function editDistance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

function Tile({ product }) {
  return <li>{`${product.name} ${money.format(product.price)}`}</li>;
}

function Gallery({ query }) {
  const candidates = PRODUCTS.slice(0, Math.round(1500 * LOAD));
  const ranked = candidates
    .map((product) => ({ product, edits: editDistance(query, product.name) }))
    .sort((a, b) => a.edits - b.edits);
  // Keyed by place, so that every load renders the same number of tiles.
  return (
    <ul>
      {[...Array(40).keys()].map((place) => (
        <Tile key={place} product={ranked[place].product} />
      ))}
    </ul>
  );
}

function Facets({ query }) {
  const counts = new Map();
  for (const { name } of PRODUCTS)
    for (const word of name.split(' ')) counts.set(word, (counts.get(word) ?? 0) + 1);
  return <p>{query.split(' ').map((word) => `${word} (${counts.get(word)})`)}</p>;
}

function PriceRange({ query }) {
  const prices = PRODUCTS.filter(({ name }) => name.includes(query[0])).map(({ price }) => price);
  return (
    <p>
      {prices
        .sort((a, b) => a - b)
        .slice(0, 300)
        .map(money.format)
        .at(-1)}
    </p>
  );
}

function Suggestions({ query }) {
  const names = PRODUCTS.slice(0, 600).map(({ name }) => name);
  return <p>{names.sort((a, b) => a.localeCompare(b)).find((name) => name > query)}</p>;
}

function Basket({ query }) {
  return <p>{JSON.parse(JSON.stringify(PRODUCTS.slice(query.length, 1000))).length}</p>;
}

const ignore = () => {};

function Shop() {
  const [turn, setTurn] = useState(0);
  const query = QUERIES[turn % QUERIES.length];
  return (
    <Profiler id="Shop" onRender={ignore}>
      <button type="button" onClick={() => setTurn(turn + 1)}>
        Next
      </button>
      <Profiler id="Results" onRender={ignore}>
        <Gallery query={query} />
      </Profiler>
      <Profiler id="Sidebar" onRender={ignore}>
        <Facets query={query} />
        <PriceRange query={query} />
        <Suggestions query={query} />
        <Basket query={query} />
      </Profiler>
    </Profiler>
  );
}

/** Records the mount and each search, and gives the text of the session file. */
window.recordVisit = async (commits) => {
  // On a small machine, the browser's work on the navigation would compete with the first commits.
  await new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
  window.__RENDER_PROFILER__.start();
  flushSync(() => mount(<Shop />));
  for (let turn = 1; turn < commits; turn++) {
    await new Promise((next) => setTimeout(next));
    flushSync(() => document.querySelector('button').click());
  }
  return window.__RENDER_PROFILER__.stop();
};
