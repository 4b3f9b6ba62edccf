import { setTimeout as sleep } from 'node:timers/promises';

/** Tries until the result is truthy. An attempt may throw, as it does while a document is being replaced. */
export async function until<Result>(
  what: string,
  attempt: () => Result | Promise<Result>,
  timeout = 15_000,
): Promise<NonNullable<Exclude<Result, false>>> {
  let cause: unknown;
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(40)) {
    try {
      const result = await attempt();
      if (result) return result as NonNullable<Exclude<Result, false>>;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Timed out waiting for ${what}.`, { cause });
}
