import { startTransition, use, useEffect, useLayoutEffect, useState } from 'react';
import { mount } from 'test-app/mount';

/** What the app measures for itself, in milliseconds. */
const truth: Record<string, number> = {};
Object.assign(window, { truth });

function spin(name: string, milliseconds: number) {
  const start = performance.now();
  while (performance.now() - start < milliseconds);
  truth[`${name}End`] = performance.now();
  truth[name] = truth[`${name}End`] - start;
}

function Report({ shown }: { shown: boolean }) {
  if (shown) spin('render', 60);
  useLayoutEffect(() => {
    if (shown) spin('effect', 40);
  });
  if (!shown) return null;
  // One text node is cheap for React and dear to lay out.
  return <p style={{ columns: 9, textAlign: 'justify' }}>{'many short words '.repeat(6000)}</p>;
}

function Staged() {
  const [shown, setShown] = useState(false);
  const onClick = (event: React.MouseEvent) => {
    truth.timeStamp = event.timeStamp;
    truth.handlerStart = performance.now();
    performance.mark('staged:start');
    spin('handler', 80);
    performance.measure('staged', 'staged:start');
    setShown(true);
    requestAnimationFrame(() => {
      truth.frameStart = performance.now();
      setTimeout(() => Object.assign(truth, { painted: performance.now() }));
    });
  };
  return (
    <>
      <button type="button" id="staged" onClick={onClick}>
        Staged
      </button>
      <Report shown={shown} />
    </>
  );
}

let data: Promise<unknown> | undefined;

function Results({ round }: { round: number }) {
  if (round > 0) {
    data ??= new Promise((resolve) => setTimeout(resolve, 150));
    use(data);
  }
  useEffect(() => {
    if (round > 0) truth.transitionDone = 1;
  });
  return null;
}

function Deferred() {
  const [round, setRound] = useState(0);
  return (
    <button type="button" id="deferred" onClick={() => startTransition(() => setRound(1))}>
      Deferred <Results round={round} />
    </button>
  );
}

function Clock() {
  const [ticks, setTicks] = useState(0);
  Object.assign(window, { tick: () => setTicks(ticks + 1) });
  return <output>{ticks}</output>;
}

mount(
  <>
    <Clock />
    <Deferred />
    <Staged />
  </>,
);
