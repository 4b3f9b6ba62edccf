import assert from 'node:assert/strict';

export const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(2);

export function assertFlat(browser: string, early: number, late: number, allowed: number): void {
  const message = `${browser}: the page's heap grew from ${megabytes(early)} to ${megabytes(late)} MB.`;
  assert.ok(late - early < allowed, message);
}
