import { Profiler } from 'react';
import { mount } from 'test-app/mount';

/** The app's own account, which each recording is checked against. */
export const seen = { renders: 0, profilerCalls: 0, renderTime: 0 };

const { port1, port2 } = new MessageChannel();
const nextTask = () =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
const nextFrame = () => new Promise(requestAnimationFrame).then(nextTask);

function onRender(_id, _phase, actualDuration) {
  seen.profilerCalls++;
  seen.renderTime += actualDuration;
}

/**
 * `step` makes at least one commit. `counted` names the component that adds to `seen.renders`. A workload keeps
 * the first setter that it gets, because React DevTools calls components again with hooks that do nothing.
 */
export function defineWorkload({ App, counted, steps, step }) {
  window.workload = {
    async mount() {
      mount(
        <Profiler id="app" onRender={onRender}>
          <App />
        </Profiler>,
      );
      while (seen.renders === 0) await nextFrame();
      for (let frame = 0; frame < 3; frame++) await nextFrame();
    },
    async run(share) {
      Object.assign(seen, { renders: 0, profilerCalls: 0, renderTime: 0 });
      const count = Math.ceil(steps * share);
      for (let index = 1; index <= count; index++) {
        await nextTask();
        step(index);
      }
      await nextFrame();
      return { counted, steps: count };
    },
    seen,
  };
}
