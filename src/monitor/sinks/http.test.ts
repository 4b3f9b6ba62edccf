import { afterEach, expect, test } from 'vitest';
import { serve } from '../../../e2e/support/serve.ts';
import { httpSink, RetryLater } from '../index.ts';

const BATCH = { batchId: 'b', samples: [], measures: [] };
let server;
afterEach(() => server.close());

async function failureFor(route) {
  server = await serve({ '/': route });
  return httpSink(server.url)(BATCH).catch((error) => error);
}

test.each([429, 502, 503, 504])('asks for a retry after %i', async (status) => {
  expect(await failureFor({ body: '', status })).toBeInstanceOf(RetryLater);
});

test.each([400, 404, 500])('gives up after %i', async (status) => {
  const failure = await failureFor({ body: '', status });
  expect(failure).not.toBeInstanceOf(RetryLater);
  expect(failure.message).toContain(status);
});

test('asks for a retry when the connection breaks', async () => {
  expect(await failureFor((request) => request.destroy())).toBeInstanceOf(RetryLater);
});

test('honours Retry-After in seconds', async () => {
  expect((await failureFor({ body: '', status: 429, headers: { 'retry-after': '7' } })).afterMs).toBe(7000);
});

test('honours Retry-After as a date', async () => {
  const headers = { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() };
  expect((await failureFor({ body: '', status: 503, headers })).afterMs / 3_600_000).toBeCloseTo(1, 1);
});

test('sends JSON with the given headers', async () => {
  let headers;
  server = await serve({
    '/': (request, response) => {
      headers = request.headers;
      response.end();
    },
  });
  await httpSink(server.url, { headers: { authorization: 'key' } })(BATCH);
  expect(headers).toMatchObject({ authorization: 'key', 'content-type': 'application/json' });
});
