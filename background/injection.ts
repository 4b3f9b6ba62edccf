import browser, { type Scripting } from 'webextension-polyfill';
import { INJECTED, optionsFile } from '../content-script/files.ts';
import type { CaptureOptions } from '../src/capture/api.ts';

const WORLDS = ['MAIN', 'ISOLATED'] as const;
type World = (typeof WORLDS)[number];

function recordingFiles(world: World, options: CaptureOptions): string[] {
  if (world === 'ISOLATED') return [optionsFile(options), INJECTED.relay.file];
  return [INJECTED.css.file, INJECTED.agent.file, INJECTED.awaitRelay.file];
}

export function targetOf(tabId: number, frameId?: number): Scripting.InjectionTarget {
  return frameId === undefined ? { tabId, allFrames: true } : { tabId, frameIds: [frameId] };
}

/** Starts recording in the documents that are there now: in one frame, or in all. */
export async function attach(tabId: number, options: CaptureOptions, frameId?: number): Promise<void> {
  for (const world of WORLDS) {
    const files = recordingFiles(world, options);
    await browser.scripting.executeScript({
      target: targetOf(tabId, frameId),
      world,
      files,
      injectImmediately: true,
    });
  }
}

let lastChange: Promise<unknown> = Promise.resolve();

/** Registering takes several steps, which must not interleave. */
function inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
  const result = lastChange.then(change, change);
  lastChange = result;
  return result;
}

const tabOf = (script: Scripting.RegisteredContentScript): number => Number.parseInt(script.id, 10);

async function unregister(unwanted: (script: Scripting.RegisteredContentScript) => boolean): Promise<void> {
  const ids = (await browser.scripting.getRegisteredContentScripts()).filter(unwanted).map(({ id }) => id);
  if (ids.length > 0) await browser.scripting.unregisterContentScripts({ ids });
}

/**
 * Makes each new document record from before its first script. Browsers cannot limit this to one tab, so a
 * document in another tab starts too, and is dismissed a moment later.
 */
export function arm(tabId: number, options: CaptureOptions): Promise<void> {
  const scripts = WORLDS.map((world) => ({
    id: `${tabId} ${world} ${optionsFile(options)}`,
    js: recordingFiles(world, options),
    world,
    matches: ['<all_urls>'],
    runAt: 'document_start' as const,
    allFrames: true,
    matchOriginAsFallback: true,
    persistAcrossSessions: false,
  }));
  return inTurn(async () => {
    const ids = scripts.map(({ id }) => id);
    if ((await browser.scripting.getRegisteredContentScripts({ ids })).length === ids.length) return;
    await unregister((script) => tabOf(script) === tabId);
    await browser.scripting.registerContentScripts(scripts);
  });
}

export function disarm(unwanted: (tabId: number) => boolean): Promise<void> {
  return inTurn(() => unregister((script) => unwanted(tabOf(script))));
}

/** The browser's list of registered scripts outlives the background, so it says which tabs are recording. */
export function isArmed(tabId: number): Promise<boolean> {
  return inTurn(async () =>
    (await browser.scripting.getRegisteredContentScripts()).some((script) => tabOf(script) === tabId),
  );
}
