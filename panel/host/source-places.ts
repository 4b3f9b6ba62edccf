import * as v from 'valibot';
import type { CodeListing } from '../../src/capture/api.ts';
import { createPlaceFinder, type PlaceFinder } from '../../src/places/index.ts';
import { natural, text } from '../../src/session/records/fields.ts';
import type { FrameRef } from '../../src/transport/receiver.ts';
import { ask } from './background-client.ts';

/** For all the pages of a recording together. */
const TIME_LIMIT = 20_000;

const ListingSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    source: text,
    scripts: v.array(v.string()),
    types: v.array(v.object({ id: natural, name: text, code: v.string() })),
  }),
);

/** Keeps code listings until the recording has stopped, so that no fetch of ours is in the measured time. */
export class SourcePlaces {
  readonly #listings: { listing: CodeListing; frame: FrameRef }[] = [];

  add(listingText: string, frame: FrameRef): void {
    const parsed = v.safeParse(ListingSchema, listingText);
    if (parsed.success) this.#listings.push({ listing: parsed.output, frame });
  }

  async resolve(onChunk: (text: string) => void): Promise<void> {
    const signal = AbortSignal.timeout(TIME_LIMIT);
    const finders = new Map<string, PlaceFinder>();
    // The latest page first: it is the one still open.
    for (const { listing, frame } of this.#listings.splice(0).reverse()) {
      const key = `${frame.frameId} ${frame.origin}`;
      const find =
        finders.get(key) ?? createPlaceFinder((url, { maxBytes }) => ask('fetchText', frame, url, maxBytes));
      finders.set(key, find);
      for (const chunk of await find(listing, signal)) onChunk(chunk);
    }
  }
}
