import { once } from 'node:events';
import { type RequestOptions, request } from 'node:http';
import { expect } from '@playwright/test';
import { expectRefusal, test } from './run-cli.ts';
import { listSession } from './testing/list-session.ts';

async function statusOf(url: string, options: RequestOptions) {
  const [response] = await once(request(url, options).end(), 'response');
  response.resume();
  return response.statusCode;
}

test('view shows the file in the panel, and serves nothing else to nobody else', async ({ cli, page }) => {
  await cli.write('app.json', await listSession());
  const { child, output, done } = cli.start(['view', 'app.json', '--no-open']);
  await expect.poll(() => output.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const url = output.stdout.trim();

  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => /Content.Security.Policy/i.test(message.text()) && errors.push(message.text()),
  );
  await page.goto(url);
  await page.getByRole('tab', { name: 'Findings' }).click();
  await expect(page.getByText('onPick').first()).toBeVisible();
  expect(errors).toEqual([]);

  const { port } = new URL(url);
  const answers: [RequestOptions, number][] = [
    [{ path: '/session', headers: { host: `localhost:${port}` } }, 200],
    [{ path: '/session', headers: { host: `other.invalid:${port}` } }, 403],
    [{ path: '/session', headers: { host: 'localhost.other.invalid' } }, 403],
    [{ path: '/session', method: 'POST' }, 405],
    [{ path: '/app.json' }, 404],
    [{ path: '/../recorder.js' }, 404],
    [{ path: '/assets/..%2f..%2frecorder.js' }, 404],
  ];
  for (const [options, status] of answers)
    expect(await statusOf(url, options), options.path ?? '').toBe(status);

  expectRefusal(await cli.run('view', 'app.json', '--no-open', `--port=${port}`), /Cannot listen on port/);
  child.kill('SIGINT');
  expect((await done).status).toBe(0);
});
