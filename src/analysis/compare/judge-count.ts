import { sum } from 'simple-statistics';
import { medianBy } from '../statistics.ts';
import type { CountChange } from './comparison.ts';
import { centreOf, differenceOf } from './estimate.ts';
import type { Design, Tested } from './judge-time.ts';
import { isRendering, type Series } from './series.ts';
import { twoSidedP } from './student.ts';

/** Counts that repeat are compared exactly. Those that vary from run to run must differ by more than they vary. */
export function judgeCount(
  base: Series | undefined,
  head: Series | undefined,
  unit: string,
  design: Design,
): Tested<CountChange> {
  const [before, after] = [base, head].map((series) => {
    if (!series) return null;
    return design.kind === 'sampled' ? sum(series.counts) : medianBy(series.counts, (count) => count);
  });
  const judged = (verdict: CountChange['verdict'], p?: number): Tested<CountChange> => ({
    change: { base: before, head: after, unit, verdict },
    p,
  });
  if (!base || before === null) return judged('added');
  if (!head || after === null) return judged('removed');
  if (before === after) return judged('same');
  // More samples are more traffic, and more handler calls are another scenario.
  if (design.kind === 'sampled' || !isRendering(base)) return judged('unclear');

  const verdict = after > before ? 'worse' : 'better';
  if ([base, head].every(({ counts }) => counts.every((count) => count === counts[0])))
    return judged(verdict);
  const [fewer, more] = after > before ? [base, head] : [head, base];
  if (Math.max(...fewer.counts) >= Math.min(...more.counts)) return judged('unclear');
  // A single run is taken to vary as the other side's runs do.
  const [a, b] = [base, head].map((series) => {
    if (series.counts.length > 1) return centreOf(series.counts);
    const other = (series === base ? head : base).counts;
    const { standardError, degrees } = centreOf(other);
    return { value: series.counts[0], standardError: standardError * Math.sqrt(other.length), degrees };
  });
  const { value, standardError, degrees } = differenceOf(a, b);
  return judged(verdict, twoSidedP(value / standardError, degrees));
}
