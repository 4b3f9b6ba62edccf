import { activate, createBridge, initialize } from 'react-devtools-inline/backend';

const HIDE_HOST_ELEMENTS = { type: 1, value: 7, isEnabled: true };
const listeners = new Set();
const tell = (event, payload) => {
  for (const listener of listeners) listener({ event, payload });
};
let onData;
let callsComponents;

// Stands in for the frontend, with its default filter. Messages cost nothing here, which favours the peer.
const wall = {
  listen(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  send(event, payload) {
    if (event === 'getSavedPreferences') tell('savedPreferences', { componentFilters: [HIDE_HOST_ELEMENTS] });
    if (event === 'profilingData') onData(payload);
  },
};
initialize(window);
activate(window, { bridge: createBridge(window, wall) });

window.peer = {
  start({ reasons }) {
    callsComponents = reasons;
    tell('startProfiling', { recordChangeDescriptions: reasons });
  },
  async stop() {
    const data = await new Promise((resolve) => {
      onData = resolve;
      tell('stopProfiling');
      tell('getProfilingData', { rendererID: 1 });
    });
    const { commitData } = data.dataForRoots[0];
    const renders = commitData.reduce((sum, commit) => sum + commit.fiberActualDurations.length, 0);
    return { commits: commitData.length, renders, bytes: JSON.stringify(data).length, callsComponents };
  },
};
