import { Profiler, useState } from 'react';
import { mount } from 'test-app/mount';

const ROWS = 40;
const INTERVAL = 25;

/** The app's own account. It keeps only counts, so that its own heap stays flat. */
const seen = { commits: 0, rows: 0 };
let setTick;

function Row({ id, onPick }) {
  seen.rows++;
  return <input type="button" value={id} onClick={onPick} />;
}

/** Each commit mounts one row, unmounts one and updates the rest. */
function Feed() {
  const [tick, set] = useState(0);
  setTick = set;
  return Array.from({ length: ROWS }, (_, index) => tick + index).map((id) => (
    <Row key={id} id={id} onPick={() => set(id)} />
  ));
}

mount(
  <Profiler id="feed" onRender={() => seen.commits++}>
    <Feed />
  </Profiler>,
);

let timer;
window.soak = {
  start() {
    timer = setInterval(() => setTick((tick) => tick + 1), INTERVAL);
  },
  async stop() {
    clearInterval(timer);
    await new Promise((rendered) => setTimeout(rendered, 500));
    return seen;
  },
};
