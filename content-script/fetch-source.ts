import { fetchInPage } from '../src/places/fetch-text.ts';

const TIME_LIMIT = 10_000;

export function fetchSource(url: string, maxBytes: number): Promise<string> {
  return fetchInPage(url, { maxBytes, signal: AbortSignal.timeout(TIME_LIMIT) });
}
