import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { BrowserDriver, DocumentDriver, LaunchOptions, PanelDriver, TabDriver } from './driver.ts';
import { type FirefoxProcess, startFirefox } from './firefox-process.ts';
import { until } from './until.ts';

/** Runs the body of an async function in the browser's own window, where `args` are its arguments. */
type InChrome = <Result>(body: string, ...args: unknown[]) => Promise<Result>;

const DEVTOOLS = `ChromeUtils.importESModule('resource://devtools/shared/loader/Loader.sys.mjs')
  .require('devtools/client/framework/devtools').gDevTools`;

/** What about:memory gives for the tab's window, less the room that the collector keeps free. */
const HEAP_SIZE = `
  const { osPid } = tab.linkedBrowser.browsingContext.currentWindowGlobal;
  const manager = Cc['@mozilla.org/memory-reporter-manager;1'].getService(Ci.nsIMemoryReporterManager);
  let bytes = 0;
  const add = (process, path, kind, units, amount) => {
    const ofPage = process.includes('(pid ' + osPid + ')') && path.startsWith('explicit/window-objects/top(http');
    if (ofPage && !path.includes('unused-gc-things')) bytes += amount;
  };
  await new Promise((done) => manager.getReportsExtended(add, null, done, null, false, true, ''));
  return bytes;`;

function chromeOf({ marionette }: FirefoxProcess): InChrome {
  return (body, ...args) =>
    marionette.send('WebDriver:ExecuteScript', {
      script: `return (async (...args) => { ${body} })(...arguments);`,
      args,
    });
}

function within(inChrome: InChrome, declarations: string): InChrome {
  return (body, ...args) => inChrome(`${declarations}\n${body}`, ...args);
}

/** WebDriver's own commands reach only tabs, so this talks to the actor behind them. */
function actorOf(inChrome: InChrome, browserElement: string): InChrome {
  const global = `${browserElement}.browsingContext.currentWindowGlobal`;
  return within(inChrome, `const actor = ${global}.getActor('MarionetteCommands');`);
}

function documentOf(withActor: InChrome): DocumentDriver {
  const dispatch = (event: string, details: object): Promise<void> =>
    withActor('await actor.dispatchEvent(...args);', event, details);
  let point = { x: 0, y: 0 };
  let buttons = 0;
  function mouseEvent(type: string, pressed: number): Promise<void> {
    buttons = pressed;
    return dispatch('synthesizeMouseAtPoint', { ...point, eventData: { type, buttons } });
  }
  return {
    run: (expression) =>
      withActor('return actor.executeScript(args[0], [], { timeout: 120000 });', `return ${expression};`),
    mouse: {
      move(x, y) {
        point = { x, y };
        return mouseEvent('mousemove', buttons);
      },
      down: () => mouseEvent('mousedown', 1),
      up: () => mouseEvent('mouseup', 0),
      wheel: (deltaX, deltaY) =>
        dispatch('synthesizeWheelAtPoint', { ...point, eventData: { deltaX, deltaY, deltaMode: 0 } }),
    },
    keyboard: {
      async press(key) {
        const eventData = { key, printable: [...key].length === 1 };
        await dispatch('synthesizeKeyDown', { eventData });
        await dispatch('synthesizeKeyUp', { eventData });
      },
    },
  };
}

async function takeDownload(folder: string): Promise<string | undefined> {
  const names = await readdir(folder);
  if (names.length !== 1 || names[0].endsWith('.part')) return undefined;
  const path = join(folder, names[0]);
  const text = await readFile(path, 'utf8');
  if (text) await rm(path);
  return text;
}

async function openPanel(withTab: InChrome, downloads: string): Promise<PanelDriver> {
  // The lightest of the tools that come with Firefox.
  await withTab(`await ${DEVTOOLS}.showToolboxForTab(tab, { toolId: 'memory' });`);
  const withToolbox = within(withTab, `const toolbox = ${DEVTOOLS}.getToolboxForTab(tab);`);
  const id = await until('our tab in DevTools', () =>
    withToolbox<string>(
      `return toolbox.getAdditionalTools().find(({ label }) => label === 'Render Profiler')?.id;`,
    ),
  );
  const show = (): Promise<void> => withToolbox('await toolbox.selectTool(args[0]);', id);
  await show();
  const withActor = actorOf(
    withToolbox,
    `toolbox.doc.getElementById(${JSON.stringify(`toolbox-panel-iframe-${id}`)})
      .contentDocument.getElementById('webext-panels-browser')`,
  );
  return {
    ...documentOf(withActor),
    async download(act) {
      await act();
      return until('a download', () => takeDownload(downloads), 60_000);
    },
    chooseFile: (path) =>
      withActor(
        `const input = await actor.findElement('css selector', 'input[type=file]', {});
        await actor.sendKeysToElement(input, args[0], { toJSON: () => ({}) });`,
        path,
      ),
    shownSource: async () =>
      (await withToolbox<{ url: string; line: number } | null>(`
        if (toolbox.currentToolId !== 'jsdebugger') return null;
        const panel = toolbox.getPanel('jsdebugger');
        const location = panel._selectors.getSelectedLocation(panel._getState());
        return location && { url: location.source.url, line: location.line };`)) ?? undefined,
    show,
    async screenshot() {
      const url = await withToolbox<string>(`
        const bitmap = await browsingContext.currentWindowGlobal.drawSnapshot(null, 1, 'white');
        const canvas = Object.assign(document.createElement('canvas'), { width: bitmap.width, height: bitmap.height });
        canvas.getContext('2d').drawImage(bitmap, 0, 0);
        return canvas.toDataURL();`);
      return Buffer.from(url.split(',')[1], 'base64');
    },
    closeDevTools: () => withToolbox('await toolbox.destroy();'),
  };
}

async function newTab(inChrome: InChrome, downloads: string): Promise<TabDriver> {
  const id = await inChrome<string>(`
    gBrowser.selectedTab = gBrowser.addTrustedTab('about:blank');
    return gBrowser.selectedTab.linkedPanel;`);
  const withTab = within(
    inChrome,
    `const tab = gBrowser.tabs.find(({ linkedPanel }) => linkedPanel === '${id}');`,
  );
  return {
    ...documentOf(actorOf(withTab, 'tab.linkedBrowser')),
    navigate: (url) =>
      withTab(
        `tab.linkedBrowser.fixupAndLoadURIString(args[0], {
          triggeringPrincipal: Services.scriptSecurityManager.getSystemPrincipal(),
        });`,
        url,
      ),
    activate: () => withTab('gBrowser.selectedTab = tab;'),
    async crash() {
      const pid = await withTab<number>(
        'return tab.linkedBrowser.browsingContext.currentWindowGlobal.osPid;',
      );
      process.kill(pid, 'SIGKILL');
    },
    heapSize: () => withTab(HEAP_SIZE),
    openPanel: () => openPanel(withTab, downloads),
    close: () =>
      withTab(`await ${DEVTOOLS}.getToolboxForTab(tab)?.destroy();
        gBrowser.removeTab(tab);`),
  };
}

export async function launchFirefox(options: LaunchOptions): Promise<BrowserDriver> {
  const firefox = await startFirefox(options);
  const inChrome = chromeOf(firefox);
  return {
    newTab: () => newTab(inChrome, firefox.downloads),
    install: (path) => firefox.marionette.send('Addon:Install', { path, temporary: true }),
    uninstall: (id) => firefox.marionette.send('Addon:Uninstall', { id }),
    stopBackground: (id) =>
      inChrome(
        `await WebExtensionPolicy.getByID(args[0]).extension
          .terminateBackground({ ignoreDevToolsAttached: true, disableResetIdleForTest: true });`,
        id,
      ),
    close: firefox.close,
  };
}
