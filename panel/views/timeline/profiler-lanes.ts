import { entryOf } from '../../../src/analysis/groups.ts';
import type { Session } from '../../../src/session/model.ts';
import { codeOf, Kind } from '../../flame/box.ts';
import type { Lane } from '../../flame/layout.ts';
import { clockStep } from '../../flame/place-renders.ts';
import { SpanRows } from './span-rows.ts';

/** An app that gives every row of a list its own id would otherwise have a lane for each. */
const MOST_LANES = 100;
const MOST_ROWS = 6;

/** A lane for each `<Profiler>` id, under the one that it is nested in. */
export class ProfilerLanes {
  readonly #session: Session;
  readonly #byId = new Map<string, { spans: SpanRows; parent: string | undefined }>();
  readonly #others = new SpanRows();

  constructor(session: Session) {
    this.#session = session;
  }

  add(index: number): void {
    const { id, parent, source, startTime, actualDuration } = this.#session.profilerCalls[index];
    const hasLane = this.#byId.size < MOST_LANES || this.#byId.has(id);
    const spans = hasLane
      ? entryOf(this.#byId, id, () => ({ spans: new SpanRows(MOST_ROWS), parent })).spans
      : this.#others;
    const start = startTime + this.#session.sources[source].offset;
    spans.add(start, actualDuration, codeOf(Kind.profilerCall, index), clockStep(this.#session, source));
  }

  lane(): Lane {
    const members = new Map<string, Lane>();
    const addWithNested = (id: string, depth: number): void => {
      const rows = this.#byId.get(id)?.spans.rows;
      if (!rows || members.has(id)) return;
      members.set(id, { id, title: id, rows, depth, sparse: true });
      for (const [nested, { parent }] of this.#byId) if (parent === id) addWithNested(nested, depth + 1);
    };
    for (const [id, { parent }] of this.#byId) {
      if (parent === undefined || !this.#byId.has(parent)) addWithNested(id, 0);
    }
    // An id used at two places can be its own ancestor, and so lie under no outermost one.
    for (const id of this.#byId.keys()) addWithNested(id, 0);
    const others = { id: '', title: 'All other ids', rows: this.#others.rows, sparse: true };
    const all = others.rows.length > 0 ? [...members.values(), others] : [...members.values()];
    return { id: 'profilers', title: 'Profilers', rows: [], members: all };
  }
}
