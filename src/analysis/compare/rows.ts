import { countOf, formatCount, formatDuration, formatMilliseconds, formatPercent } from '../format.ts';
import type { ComparisonRow, CountChange, TimeChange, Verdict } from './comparison.ts';
import { judgeCount } from './judge-count.ts';
import { type Design, judgeTime, type Tested } from './judge-time.ts';
import type { Series, Side } from './series.ts';
import { holm } from './student.ts';

/** The chance of any false verdict in a whole comparison. */
const ALPHA = 0.05;

const ORDER: Verdict[] = ['worse', 'better', 'added', 'removed', 'unclear', 'same'];

export function compareSides(base: Side, head: Side, design: Design): ComparisonRow[] {
  const judged = [...new Map<string, Series>([...base, ...head])]
    .filter(([key]) => [base, head].some((side) => side.get(key)?.counts.some((count) => count > 0)))
    .map(([key, { kind, name, unit }]) => ({
      kind,
      name,
      count: judgeCount(base.get(key), head.get(key), unit, design),
      time: judgeTime(base.get(key), head.get(key), design),
    }));
  dropUnproven(judged.flatMap(({ count, time }) => [count, time]));
  return judged
    .map(({ kind, name, count: { change: count }, time: { change: time } }) => ({
      kind,
      name,
      verdict: rowVerdict(count, time, design),
      summary: `${name}: ${changeText(count, time)}`,
      count,
      time,
    }))
    .sort(
      (a, b) =>
        ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict) ||
        size(b.time) - size(a.time) ||
        size(b.count) - size(a.count),
    );
}

function dropUnproven(all: Tested<{ verdict: Verdict }>[]): void {
  const tests = all.filter(({ p }) => p !== undefined);
  const passes = holm(
    tests.map(({ p }) => p ?? 1),
    ALPHA,
  );
  for (const [index, { change }] of tests.entries()) {
    if (!passes[index] && change.verdict !== 'same') change.verdict = 'unclear';
  }
}

function rowVerdict(count: CountChange, time: TimeChange, design: Design): Verdict {
  const decided = ORDER.slice(0, 4).find((verdict) => count.verdict === verdict || time.verdict === verdict);
  if (decided) return decided;
  if (time.base === null || time.head === null) return count.verdict;
  return design.kind === 'sampled' || count.verdict === 'same' ? time.verdict : 'unclear';
}

function size({ base, head }: CountChange | TimeChange): number {
  return Math.abs((head ?? 0) - (base ?? 0));
}

/** The figure that decided the verdict comes first. */
function changeText(count: CountChange, time: TimeChange): string {
  const parts = [timeText(time), countText(count, time)].filter(Boolean);
  const countDecides =
    ORDER.indexOf(count.verdict) < Math.min(ORDER.indexOf(time.verdict), ORDER.indexOf('unclear'));
  return (countDecides ? parts.toReversed() : parts).join('; ');
}

function timeText({ base, head, percent, interval, verdict }: TimeChange): string {
  if (base === null || head === null) return (base ?? head) === null ? '' : formatDuration(base ?? head);
  const figures = `${formatMilliseconds(base)} → ${formatMilliseconds(head)} ms`;
  if (verdict === 'worse' || verdict === 'better') {
    const amount = percent === null ? '' : `${formatPercent(Math.abs(percent))} `;
    return `${figures}, ${amount}${verdict === 'worse' ? 'slower' : 'faster'}`;
  }
  return interval && verdict === 'unclear' ? `${figures}, within the noise` : figures;
}

function countText({ base, head, unit }: CountChange, time: TimeChange): string {
  if (base === null) return `new, ${countOf(head ?? 0, unit)}`;
  if (head === null) return `gone, was ${countOf(base, unit)}`;
  if (base !== head) return `${formatCount(base)} → ${countOf(head, unit)}`;
  return time.base === null && time.head === null ? countOf(head, unit) : '';
}
