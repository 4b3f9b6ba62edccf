import assert from 'node:assert/strict';

/** Compiled code and buffers that have reached their working size account for some growth. */
const ALLOWED_GROWTH = 1.5e6;

export const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(2);

export function assertFlat(browser: string, early: number, late: number): void {
  const message = `${browser}: the page's heap grew from ${megabytes(early)} to ${megabytes(late)} MB.`;
  assert.ok(late - early < ALLOWED_GROWTH, message);
}
