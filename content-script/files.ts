import type { CaptureOptions } from '../src/capture/api.ts';
import { KEYS } from './globals.ts';

/** The scripts that are injected on demand: their files in the built extension, and their entries. */
export const INJECTED = {
  css: { file: 'injected/css-profile.js', entry: 'src/css-profile/script.ts' },
  agent: { file: 'injected/agent.js', entry: 'content-script/agent.ts' },
  awaitRelay: { file: 'injected/await-relay.js', entry: 'content-script/await-relay.ts' },
  relay: { file: 'injected/relay.js', entry: 'content-script/relay.ts' },
};

/** A registered script takes no arguments, and a new document cannot wait for a message: so a file for each choice. */
export function optionsFile({ previews, bodyTimes }: CaptureOptions): string {
  return `injected/options${previews ? '-previews' : ''}${bodyTimes ? '-body-times' : ''}.js`;
}

export function optionsScripts(): { file: string; code: string }[] {
  const choices = [false, true].flatMap((previews) =>
    [false, true].map((bodyTimes) => ({ previews, bodyTimes })),
  );
  return choices.map((options) => ({
    file: optionsFile(options),
    code: `globalThis[Symbol.for('${KEYS.options}')] = ${JSON.stringify(options)};\n`,
  }));
}
