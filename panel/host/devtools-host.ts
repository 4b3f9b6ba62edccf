import browser from 'webextension-polyfill';
import { RESTRICTED } from '../../background/protocol.ts';
import type { FrameRef } from '../../src/transport/receiver.ts';
import type { Host, InspectedPage } from './host.ts';
import { openSource } from './open-source.ts';
import { PageOverlay } from './page-overlay.ts';
import { PageWatch } from './page-watch.ts';
import { TabRecording } from './tab-recording.ts';

function inspectPage(): InspectedPage {
  const watch = new PageWatch();
  const frameOfSource = new Map<string, FrameRef>();
  const overlay = new PageOverlay(watch, frameOfSource);
  return {
    state: () => watch.state,
    subscribe: (listener) => watch.onState(listener),
    async record(options, listener) {
      if (watch.state.kind === 'restricted' && !options.reload) throw new Error(RESTRICTED);
      if (watch.state.kind === 'needs-reload' && !options.reload) {
        throw new Error('This page was loaded before the extension. Use "Reload and record".');
      }
      const recording = new TabRecording(options, listener, (id, frame) => frameOfSource.set(id, frame));
      await recording.start(options.reload, watch);
      return recording;
    },
    reload: () => browser.devtools.inspectedWindow.reload({}),
    outline: (components) => overlay.outline(components),
    flashRenders: (on) => overlay.flash(on),
    openSource: (place, components) =>
      openSource(
        place,
        components.filter(({ source }) => frameOfSource.get(source)?.frameId === 0),
      ),
  };
}

type ThemeListener = (name: string) => void;

function followTheme(): Pick<Host, 'theme' | 'onTheme'> {
  const { panels } = browser.devtools;
  const listeners = new Set<() => void>();
  let name = panels.themeName;
  const onChange: ThemeListener = (changed) => {
    name = changed;
    for (const listener of listeners) listener();
  };
  // Firefox has the event, and Chromium the handler.
  if (panels.onThemeChanged) panels.onThemeChanged.addListener(onChange);
  else (panels as { setThemeChangeHandler?(handler: ThemeListener): void }).setThemeChangeHandler?.(onChange);
  return {
    theme: () => (name === 'dark' ? 'dark' : 'light'),
    onTheme(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function createDevtoolsHost(): Host {
  return { page: inspectPage(), ...followTheme() };
}
