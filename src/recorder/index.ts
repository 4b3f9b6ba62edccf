import type { ActiveCapture, CaptureOptions, CodeListing } from '../capture/api.ts';
import { installCapture } from '../capture/index.ts';
import '../css-profile/script.ts';
import { fetchInPage } from '../places/fetch-text.ts';
import { createPlaceFinder } from '../places/index.ts';
import { sessionFileText } from '../session/file.ts';

interface RecorderOptions extends Partial<CaptureOptions> {
  /** Look for components in the page's scripts and source maps on stopping. On by default. */
  places?: boolean;
}

interface Run {
  capture: ActiveCapture;
  chunks: string[];
  listings: CodeListing[];
  previews: true | undefined;
}

const GLOBAL = '__RENDER_PROFILER__';

async function fileText({ capture, chunks, listings, previews }: Run): Promise<string> {
  capture.stop();
  const findPlaces = createPlaceFinder(fetchInPage);
  const last = listings.at(-1);
  if (last) chunks.push(...(await findPlaces({ ...last, types: listings.flatMap(({ types }) => types) })));
  return sessionFileText({ createdAt: new Date().toISOString(), previews }, chunks);
}

function createRecorder(): { start(options?: RecorderOptions): void; stop(): Promise<string> } {
  const capture = installCapture(window);
  let run: Run | undefined;
  return {
    start({ places = true, ...options } = {}) {
      const chunks: string[] = [];
      const listings: CodeListing[] = [];
      const sink = {
        chunk: (text: string) => void chunks.push(text),
        code: places ? (listing: CodeListing) => void listings.push(listing) : undefined,
      };
      run = {
        capture: capture.start(sink, options),
        chunks,
        listings,
        previews: options.previews || undefined,
      };
    },
    async stop() {
      const stopped = run;
      run = undefined;
      if (!stopped) throw new Error(`Nothing is being recorded. Call ${GLOBAL}.start() first.`);
      return fileText(stopped);
    },
  };
}

// A driver may inject the script into a page that has it already.
if (!Object.hasOwn(window, GLOBAL)) Object.assign(window, { [GLOBAL]: createRecorder() });
