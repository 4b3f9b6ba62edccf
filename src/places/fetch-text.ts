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
      throw new Error('it is too large');
    }
    text += decoder.decode(part.value, { stream: true });
  }
  // A server may name the map in a header, which outranks the script's own comment.
  const map = response.headers.get('SourceMap') ?? response.headers.get('X-SourceMap');
  const isScript = /script/.test(response.headers.get('Content-Type') ?? '');
  return text + decoder.decode() + (map && isScript ? `\n//# sourceMappingURL=${map}` : '');
};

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
  if (text.length > maxBytes) throw new Error('it is too large');
  return text;
}
