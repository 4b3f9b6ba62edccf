/**
 * Fetches a script or a source map, or rejects with a short reason. The page chooses these URLs, so an
 * implementation must fetch with the page's own rights and no more.
 */
export type FetchText = (url: string, limits: { maxBytes: number; signal: AbortSignal }) => Promise<string>;

/** For code that runs in the page. The cached copy is the one most likely to be what the page ran. */
export const fetchInPage: FetchText = async (url, { maxBytes, signal }) => {
  const response = await fetch(url, { cache: 'force-cache', signal });
  if (!response.ok) throw new Error(`status ${response.status}`);
  const reader = response.body?.getReader();
  if (!reader) return '';
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes += part.value.length;
    if (bytes > maxBytes) {
      await reader.cancel();
      throw tooLarge(maxBytes);
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
};

function tooLarge(maxBytes: number): Error {
  return new Error(`larger than ${Math.round(maxBytes / 2 ** 20)} MiB`);
}

/** Holds any `FetchText` to its limits, also one that ignores them. */
export async function fetchWithin(
  fetchText: FetchText,
  url: string,
  maxBytes: number,
  signal: AbortSignal,
): Promise<string> {
  if (!/^(https?|blob|file):/.test(url)) throw new Error('not a web address');
  signal.throwIfAborted();
  const text = await new Promise<string>((resolve, reject) => {
    const giveUp = (): void => reject(new Error('it took too long'));
    signal.addEventListener('abort', giveUp);
    fetchText(url, { maxBytes, signal })
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
  if (text.length > maxBytes) throw tooLarge(maxBytes);
  return text;
}
