import { RetryLater, type Sink } from '../batch.ts';

const RETRY_STATUSES = [429, 502, 503, 504];
const TIMEOUT_MS = 10_000;
/** Browsers let requests outlive a page only while their bodies total no more than this. */
const KEEPALIVE_BYTES = 65_536;

let keepaliveBytesInFlight = 0;

function retryAfterMs(header: string | null): number | undefined {
  if (!header) return undefined;
  return /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
}

/** Posts each batch as JSON, and retries as OTLP does. */
export function httpSink(url: string, init: Pick<RequestInit, 'headers' | 'credentials'> = {}): Sink {
  return async (batch) => {
    const body = JSON.stringify(batch);
    const bytes = new TextEncoder().encode(body).length;
    const headers = new Headers(init.headers);
    if (!headers.has('content-type')) headers.set('content-type', 'application/json');
    // Any request may turn out to be the page's last, so each is kept alive while there is room.
    const keptBytes = keepaliveBytesInFlight + bytes <= KEEPALIVE_BYTES ? bytes : 0;
    const signal = AbortSignal.timeout?.(TIMEOUT_MS);
    keepaliveBytesInFlight += keptBytes;
    let response: Response;
    try {
      response = await fetch(url, {
        ...init,
        method: 'POST',
        headers,
        body,
        keepalive: keptBytes > 0,
        signal,
      });
      // The browser frees the allowance only once the answer has been read.
      await response.arrayBuffer();
    } catch {
      throw new RetryLater();
    } finally {
      keepaliveBytesInFlight -= keptBytes;
    }
    if (RETRY_STATUSES.includes(response.status)) {
      throw new RetryLater(retryAfterMs(response.headers.get('retry-after')));
    }
    if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  };
}
