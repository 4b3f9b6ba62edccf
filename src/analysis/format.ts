/** Shown for a figure that was not measured, which is never the same as 0. */
const MISSING = '–';

type Figure = number | null | undefined;

const wholeNumber = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

function isKnown(figure: Figure): figure is number {
  return typeof figure === 'number' && Number.isFinite(figure);
}

/** Milliseconds without the unit, to about three digits: `0.25`, `4.2`, `142`. */
export function formatMilliseconds(ms: Figure): string {
  if (!isKnown(ms)) return MISSING;
  const size = Math.abs(ms);
  if (size >= 100) return wholeNumber.format(ms);
  if (size > 1e-6 && size < 0.005) return ms > 0 ? '<0.01' : '0';
  return String(Number(ms.toFixed(size < 1 ? 2 : 1)));
}

/** `4.2 ms`, `142 ms`, `12.3 s`. */
export function formatDuration(ms: Figure): string {
  if (!isKnown(ms)) return MISSING;
  if (Math.abs(ms) >= 10_000) return `${Number((ms / 1000).toFixed(1))} s`;
  return `${formatMilliseconds(ms)} ms`;
}

/** `1,200`. Weighted counts are rounded. */
export function formatCount(count: Figure): string {
  return isKnown(count) ? wholeNumber.format(count) : MISSING;
}

/** Takes a percentage, not a fraction: 35.2 gives `35%`. */
export function formatPercent(percent: Figure): string {
  if (!isKnown(percent)) return MISSING;
  return `${Number(percent.toFixed(Math.abs(percent) < 10 ? 1 : 0))}%`;
}

/** `1 render`, `1,200 renders`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${Math.round(count) === 1 ? singular : plural}`;
}

/** `a`, `a and b`, `a, b and c`; past `most` items, `a, b and 3 more`. */
export function listOf(items: readonly string[], most = 4): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** Marks a name as code. A backtick in the name would end the mark early. */
export function code(name: string): string {
  return `\`${name.replaceAll('`', "'")}\``;
}
