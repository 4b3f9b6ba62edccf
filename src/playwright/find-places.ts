import type { Frame } from 'playwright-core';
import * as v from 'valibot';
import type { CodeListing } from '../capture/api.ts';
import type { FetchText } from '../places/fetch-text.ts';
import { createPlaceFinder, type PlaceFinder } from '../places/index.ts';
import { callDriver } from './driver-call.ts';

/** For all documents together, so that a page cannot hold up a run by sending many listings. */
const TIME_LIMIT_MS = 30_000;

const ListingSchema = v.object({
  source: v.string(),
  scripts: v.array(v.string()),
  types: v.array(v.object({ id: v.number(), name: v.string(), code: v.string() })),
}) satisfies v.GenericSchema<CodeListing>;

/** A listing as it arrived, with the frame that sent it and the URL that this frame then had. */
export interface SentListing {
  listing: unknown;
  frame: Frame;
  url: string;
}

function originOf(url: string): string {
  return URL.canParse(url) ? new URL(url).origin : 'null';
}

/** The page chooses the URLs, so only its own frame fetches them, and only while it has the same origin. */
function fetcherFor({ frame, url: pageUrl }: SentListing): FetchText {
  const origin = originOf(pageUrl);
  return async (url, { maxBytes }) => {
    const isStillThere = origin === 'null' ? frame.url() === pageUrl : originOf(frame.url()) === origin;
    const fetched = isStillThere ? await callDriver(frame, 'fetchText', url, maxBytes) : undefined;
    if (fetched && 'text' in fetched) return fetched.text;
    throw new Error(fetched?.error ?? 'its page has gone');
  };
}

/** Resolves to the chunks that give components their original names and places. */
export async function findPlaces(listings: SentListing[]): Promise<string[]> {
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  const finders = new Map<string, PlaceFinder>();
  const chunks: string[] = [];
  for (const sent of listings) {
    if (!v.is(ListingSchema, sent.listing)) continue;
    const finder = finders.get(sent.url) ?? createPlaceFinder(fetcherFor(sent));
    finders.set(sent.url, finder);
    chunks.push(...(await finder(sent.listing, signal)));
  }
  return chunks;
}
