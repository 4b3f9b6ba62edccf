import { readFileSync } from 'node:fs';

export function sampleText(path: string): string {
  return readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
}

/** One file of each kind that the reader takes. */
export const SAMPLES = {
  session: 'samples/version-1.session.json',
  devtools: 'react-devtools/samples/7.0.1.json',
  monitor: 'samples/monitor.jsonl',
};
