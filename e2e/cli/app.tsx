// A list whose memoised rows get an inline callback. It keeps its own log, for tests to hold recordings against.
import { memo, Profiler, useState } from 'react';
import { mount } from 'test-app/mount';
import './samples/app.css';

const log = { rowRenders: 0, onRender: [] as object[] };
Object.assign(window, { log });

const Row = memo(function Row({ index, onPick }: { index: number; onPick(): void }) {
  log.rowRenders++;
  for (const until = performance.now() + 1; performance.now() < until; );
  return (
    <button type="button" onClick={onPick}>
      Row {index}
    </button>
  );
});

function Footer() {
  return <footer>{document.cookie || 'Signed out'}</footer>;
}

function Search() {
  const [query, setQuery] = useState('');
  return (
    <main>
      <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
      {query && <p className="result">{query}</p>}
      {[...Array(20).keys()].map((index) => (
        <Row key={index} index={index} onPick={() => setQuery('')} />
      ))}
    </main>
  );
}

mount(
  <Profiler
    id="search"
    onRender={(_id, phase, actualDuration, baseDuration, startTime, commitTime) =>
      log.onRender.push({ phase, actualDuration, baseDuration, startTime, commitTime })
    }
  >
    <Search />
    <Footer />
  </Profiler>,
);
