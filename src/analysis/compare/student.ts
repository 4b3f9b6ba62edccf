/** The chance that Student's t lies further from 0 than `t`, by the finite series for whole degrees of freedom. */
export function twoSidedP(t: number, degrees: number): number {
  const df = Math.max(1, Math.min(1000, Math.floor(degrees + 1e-9)));
  const angle = Math.atan(Math.abs(t) / Math.sqrt(df));
  const cosine = Math.cos(angle);
  const odd = df % 2 === 1;
  let term = odd ? cosine : 1;
  let sum = 0;
  for (let k = odd ? 3 : 2; k <= df; k += 2) {
    sum += term;
    term *= (cosine * cosine * (k - 1)) / k;
  }
  const inside = odd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
  return Math.max(0, 1 - inside);
}

/** The t beyond which `twoSidedP` is `p`. */
export function criticalT(p: number, degrees: number): number {
  let low = 0;
  let high = 1000;
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (twoSidedP(middle, degrees) > p) low = middle;
    else high = middle;
  }
  return high;
}

/** Holm's correction: which of many tests pass, with a chance of at most `alpha` that any passes falsely. */
export function holm(pValues: readonly number[], alpha: number): boolean[] {
  const passes = pValues.map(() => false);
  const order = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  for (const [rank, index] of order.entries()) {
    if (pValues[index] > alpha / (order.length - rank)) break;
    passes[index] = true;
  }
  return passes;
}
