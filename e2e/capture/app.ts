import * as React from 'react';
import { mount } from 'test-app/mount';
import { createLoggedApp } from '../../src/capture/testing/logged-app.ts';

/** How long each render really spun, by the page's own clock. */
const spent: number[] = [];

function spend(milliseconds: number): void {
  const start = performance.now();
  while (performance.now() - start < milliseconds);
  spent.push(performance.now() - start);
}

const app = createLoggedApp(React, spend);
const container = document.body.appendChild(document.createElement('div'));

async function nextCommit(act: () => void): Promise<void> {
  const before = app.renders.length;
  act();
  do await new Promise((next) => setTimeout(next));
  while (app.renders.length === before);
}

Object.assign(window, {
  async runApp() {
    await nextCommit(() => mount(app.element, container));
    for (const selector of app.clicks)
      await nextCommit(() => container.querySelector<HTMLElement>(selector)?.click());
    return JSON.stringify({ calls: app.calls, renders: app.renders, spent });
  },
});
