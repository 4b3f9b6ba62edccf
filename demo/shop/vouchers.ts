/** The customer's vouchers, in euros. Together they may pay up to a quarter of an order. */
const VOUCHERS = [4, 4, 6, 6, 6, 10, 10, 10, 12, 14, 14, 16, 20, 20, 22, 24, 30, 30, 40, 50];

/** Slow: adds up each of the million combinations. */
export function bestDiscountByTrial(total: number): number {
  let best = 0;
  for (let chosen = 0; chosen < 2 ** VOUCHERS.length; chosen++) {
    let sum = 0;
    for (let index = 0; index < VOUCHERS.length; index++) {
      if (chosen & (1 << index)) sum += VOUCHERS[index];
    }
    if (sum <= total / 4 && sum > best) best = sum;
  }
  return best;
}

/** The same answer from the sums that can be reached, of which there are few. */
export function bestDiscountBySums(total: number): number {
  const sums = new Set([0]);
  for (const voucher of VOUCHERS) {
    for (const sum of [...sums]) if (sum + voucher <= total / 4) sums.add(sum + voucher);
  }
  return Math.max(...sums);
}
