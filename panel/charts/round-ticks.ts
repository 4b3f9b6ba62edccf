const MOST_STEPS = 4;

/** Round values from 0 to just past `highest`. Those of recharts can leave half of a chart empty. */
export function roundTicks(highest: number): number[] {
  const top = highest > 0 ? highest : 1;
  const power = 10 ** Math.floor(Math.log10(top / MOST_STEPS));
  const step = power * ([1, 2, 5].find((factor) => factor * power * MOST_STEPS >= top) ?? 10);
  return Array.from({ length: Math.ceil(top / step) + 1 }, (_, count) => count * step);
}
