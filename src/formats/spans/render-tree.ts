import { type Commit, NONE, type Session } from '../../session/model.ts';
import { known, listChanges } from '../render-facts.ts';
import { microseconds, type Span, type SpanTree } from './span.ts';

interface Widths {
  /** By row within the commit; the last entry is the commit's whole render. */
  own: Float64Array;
  /** The same, summed over each one's children. */
  children: Float64Array;
}

/** A coarse clock can make children longer than their parent, which then grows to hold them. */
function measureWidths({ renders }: Session, { rowStart, rowEnd, renderDuration = 0 }: Commit): Widths {
  const count = rowEnd - rowStart;
  const own = new Float64Array(count + 1);
  const children = new Float64Array(count + 1);
  for (let index = count - 1; index >= 0; index--) {
    const row = rowStart + index;
    const total = known(renders.total[row]);
    own[index] =
      total === undefined
        ? children[index] + microseconds(renders.self[row] || 0)
        : Math.max(children[index], microseconds(total));
    children[renders.parent[row] === NONE ? count : renders.parent[row] - rowStart] += own[index];
  }
  own[count] = Math.max(children[count], microseconds(renderDuration));
  return { own, children };
}

function describeRow(session: Session, row: number): Omit<Span, 'start' | 'end' | 'depth'> {
  const { renders } = session;
  const { name, place } = session.types[renders.type[row]];
  const written = { file: place?.file, line: place?.line };
  if (renders.reason[row] === NONE)
    return { name: `${name} (did not render)`, category: 'ancestor', ...written };
  const reason = session.reasons[renders.reason[row]];
  const details = {
    causes: reason.causes.join(', '),
    changed: listChanges(reason) || undefined,
    key: session.instances.key[renders.instance[row]],
    selfMs: known(renders.self[row]) ?? 'not measured',
    baseMs: known(renders.base[row]),
  };
  return { name, category: 'component', details, ...written };
}

/** Each box is as wide as its time, and as near to its measured start as fits inside its parent. */
function* layOut(session: Session, commit: Commit, top: Span): Generator<Span> {
  const { renders } = session;
  const { own, children } = measureWidths(session, commit);
  const open = [{ next: top.start, latest: top.end - children[children.length - 1] }];
  yield top;
  for (let row = commit.rowStart; row < commit.rowEnd; row++) {
    const index = row - commit.rowStart;
    const depth = renders.depth[row];
    const parent = open[depth];
    const measured = microseconds(renders.start[row] - session.start);
    const start = measured > parent.next ? Math.min(measured, parent.latest) : parent.next;
    const end = start + own[index];
    parent.next = end;
    parent.latest += own[index];
    open[depth + 1] = { next: start, latest: end - children[index] };
    yield { ...describeRow(session, row), start, end, depth: depth + 1 };
  }
}

/** A commit's render phase with its components. */
export function renderTree(session: Session, index: number): SpanTree {
  const commit = session.commits[index];
  const width = measureWidths(session, commit).own.at(-1) ?? 0;
  // With no measured start, the render is drawn as ending where its commit began.
  const start = Math.max(
    0,
    commit.renderStart === undefined
      ? microseconds(commit.time - session.start) - width
      : microseconds(commit.renderStart - session.start),
  );
  const details = {
    commit: index + 1,
    renders: commit.renderCount,
    priority: commit.priority,
    start: commit.renderStart === undefined ? 'estimated' : undefined,
  };
  const top: Span = { name: 'Render', category: 'react', start, end: start + width, depth: 0, details };
  return { start, end: top.end, spans: () => layOut(session, commit, top) };
}
