const MOST = 3;

/** The few indexes with the greatest figures, without sorting them all. A figure of 0 does not count. */
export function greatest(count: number, figureOf: (index: number) => number): number[] {
  let best: { index: number; figure: number }[] = [];
  let least = 0;
  for (let index = 0; index < count; index++) {
    const figure = figureOf(index);
    if (!(figure > least)) continue;
    best = [...best, { index, figure }].sort((a, b) => b.figure - a.figure).slice(0, MOST);
    least = best[MOST - 1]?.figure ?? 0;
  }
  return best.map(({ index }) => index);
}
