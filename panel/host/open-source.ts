import browser from 'webextension-polyfill';
import { KEYS } from '../../content-script/globals.ts';
import type { ComponentRef, ScriptPlace } from './host.ts';

/** Chromium's own; Firefox has nothing like it. */
interface ResourceOpener {
  openResource?(
    url: string,
    line: number,
    column: number,
    done: (result?: { isError?: boolean }) => void,
  ): void;
}

function openPlace({ url, line, column }: ScriptPlace): Promise<boolean> {
  const panels: ResourceOpener | undefined = Reflect.get(globalThis, 'chrome')?.devtools?.panels;
  return new Promise((resolve) => {
    if (!panels?.openResource || !/^(https?|file|blob):/.test(url)) resolve(false);
    else panels.openResource(url, line - 1, column - 1, (result) => resolve(!result?.isError));
  });
}

/** Hands the live function to the console's `inspect`, which reaches only the top frame. */
async function inspectFunction(components: ComponentRef[]): Promise<boolean> {
  const [found] = await browser.devtools.inspectedWindow.eval(`(() => {
    const agent = window[Symbol.for('${KEYS.agent}')];
    const found = ${JSON.stringify(components)}.map((component) => agent?.functionOf(component)).find(Boolean);
    if (found) inspect(found);
    return Boolean(found);
  })()`);
  return found === true;
}

export async function openSource(place: ScriptPlace | undefined, inTopFrame: ComponentRef[]): Promise<void> {
  // The function first, since DevTools follows source maps from a function but not from a place.
  if (await inspectFunction(inTopFrame).catch(() => false)) return;
  if (place && (await openPlace(place))) return;
  throw new Error('The source cannot be opened, because the page that was recorded is no longer open here.');
}
