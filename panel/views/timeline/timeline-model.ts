import type { Session } from '../../../src/session/model.ts';
import { codeOf, Kind } from '../../flame/box.ts';
import type { Lane } from '../../flame/layout.ts';
import { clockStep } from '../../flame/place-renders.ts';
import { ProfilerLanes } from './profiler-lanes.ts';
import { ReactLanes } from './react-lanes.ts';
import { SpanRows } from './span-rows.ts';

/** How many records are laid out between two chances to pause. */
const BATCH = 5000;
/** A commit's passive effects arrive after it, though not this many commits after. */
const EFFECTS_REACH = 200;

interface Span {
  source: number;
  start: number;
  duration: number;
}

function timingLanes(): Record<'user' | 'css' | 'react', SpanRows> {
  return { user: new SpanRows(), css: new SpanRows(10), react: new SpanRows(200) };
}

/** The boxes of a session's timeline. It takes in only what is new, so it keeps up with a live recording. */
export class TimelineModel {
  readonly #session: Session;
  readonly #react: ReactLanes;
  readonly #profilers: ProfilerLanes;
  /** These two lie above the flame, and fast typing would stack them high enough to hide it. */
  readonly #interactions = new SpanRows(1);
  readonly #handlers = new SpanRows(1);
  readonly #frames = new SpanRows();
  #timings = timingLanes();
  readonly #taken = { commits: 0, profilerCalls: 0, interactions: 0, handlerCalls: 0, frames: 0, timings: 0 };
  #awaitingEffects: number[] = [];

  constructor(session: Session) {
    this.#session = session;
    this.#react = new ReactLanes(session);
    this.#profilers = new ProfilerLanes(session);
  }

  get lacksStarts(): boolean {
    return this.#react.lacksStarts;
  }

  /** Those that hold anything, top to bottom. */
  lanes(): Lane[] {
    const spans = (id: string, title: string, { rows }: SpanRows): Lane => ({
      id,
      title,
      rows,
      sparse: true,
    });
    return [
      spans('interactions', 'Interactions', this.#interactions),
      spans('handlers', 'Handlers', this.#handlers),
      ...this.#react.lanes(),
      spans('css-profile', '@profile', this.#timings.css),
      this.#profilers.lane(),
      spans('frames', 'Frames', this.#frames),
      spans('user-timing', 'User timing', this.#timings.user),
      spans('react-timing', 'React’s timing', this.#timings.react),
    ].filter(({ rows, members = [] }) => rows.length + members.length > 0);
  }

  /** Catches up with the session. It may be left at any yield, and a later call goes on from there. */
  *grow(): Generator<void> {
    const { interactions, handlerCalls, frames, timings, profilerCalls } = this.#session;
    yield* this.#growCommits();
    yield* this.#growSpans('interactions', interactions, Kind.interaction, () => this.#interactions);
    yield* this.#growSpans('handlerCalls', handlerCalls, Kind.handlerCall, () => this.#handlers);
    yield* this.#growSpans('frames', frames, Kind.frame, () => this.#frames);
    // A measure arrives when it ends, after those inside it. While they are few, stack them all afresh.
    if (this.#taken.timings < timings.length && timings.length <= BATCH) {
      this.#taken.timings = 0;
      this.#timings = timingLanes();
    }
    yield* this.#growSpans('timings', timings, Kind.timing, ({ origin, kind }) =>
      // A rule's start mark would only repeat the left edge of its measure.
      origin === 'css' && kind === 'mark' ? undefined : this.#timings[origin],
    );
    while (this.#taken.profilerCalls < profilerCalls.length) {
      this.#profilers.add(this.#taken.profilerCalls++);
      if (this.#taken.profilerCalls % BATCH === 0) yield;
    }
  }

  *#growCommits(): Generator<void> {
    const { commits } = this.#session;
    let work = 0;
    while (this.#taken.commits < commits.length) {
      const index = this.#taken.commits++;
      this.#react.addCommit(index);
      this.#awaitingEffects.push(index);
      work += 2 + commits[index].rowEnd - commits[index].rowStart;
      if (work < BATCH) continue;
      work = 0;
      this.#placeEffects();
      yield;
    }
    this.#placeEffects();
  }

  #placeEffects(): void {
    this.#awaitingEffects = this.#awaitingEffects.filter((index) => {
      if (this.#session.commits[index].passiveEffects === undefined)
        return index >= this.#taken.commits - EFFECTS_REACH;
      this.#react.addPassiveEffects(index);
      return false;
    });
  }

  *#growSpans<Record extends Span>(
    name: 'interactions' | 'handlerCalls' | 'frames' | 'timings',
    table: readonly Record[],
    kind: Kind,
    rowsFor: (record: Record) => SpanRows | undefined,
  ): Generator<void> {
    while (this.#taken[name] < table.length) {
      const first = this.#taken[name];
      const batch = Array.from({ length: Math.min(BATCH, table.length - first) }, (_, at) => first + at);
      batch.sort((a, b) => table[a].start - table[b].start || table[b].duration - table[a].duration);
      for (const index of batch) {
        const { start, duration, source } = table[index];
        rowsFor(table[index])?.add(start, duration, codeOf(kind, index), clockStep(this.#session, source));
      }
      this.#taken[name] += batch.length;
      yield;
    }
  }
}
