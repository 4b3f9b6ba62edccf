import { startCssProfile, stopCssProfile } from '../../../src/css-profile/index.ts';

const warnings = [];
startCssProfile({ onWarning: (message) => warnings.push(message) });

const frame = () => new Promise(requestAnimationFrame);
const task = () => new Promise((resolve) => setTimeout(resolve));

Object.assign(window, {
  warnings,
  stopCssProfile,
  nextFrame: frame,
  /** By the time this resolves, whatever was changed before has been painted and measured. */
  painted: () => frame().then(frame).then(task),
  add: (html, parent = document.body) => {
    parent.insertAdjacentHTML('beforeend', html);
    return parent.lastElementChild;
  },
  spend(milliseconds) {
    for (const end = performance.now() + milliseconds; performance.now() < end; );
  },
  measures: () =>
    performance.getEntriesByType('measure').map((entry) => ({ ...entry.toJSON(), ...entry.detail })),
  names: () => performance.getEntriesByType('measure').map(({ name }) => name),
});
