import type { Chunk } from '../chunk.ts';
import { excerpt, InputError } from '../input-error.ts';
import { NONE, type Session } from '../model.ts';
import type { PageRecord } from '../records/source.ts';
import { addCommits, type Target } from './add-commits.ts';
import { checkChunk } from './check-chunk.ts';
import { decodeRows } from './decode-rows.ts';
import { Definitions } from './definitions.ts';
import { createSession } from './empty-session.ts';
import { createSourceState, type SourceState } from './source-state.ts';

function onSessionClock<Fields extends { start?: number }>(
  record: Fields,
  state: SourceState,
): Fields & { source: number } {
  if (record.start !== undefined) record.start += state.offset;
  return Object.assign(record, { source: state.index });
}

function addEvents({ session, definitions, state }: Target, chunk: Chunk): void {
  for (const sample of chunk.samples ?? []) {
    definitions.noteProfiler(sample.id);
    session.profilerCalls.push(Object.assign(sample, { source: state.index, commit: NONE }));
  }
  for (const call of chunk.handlerCalls ?? []) {
    call.type = definitions.type(call.type, state);
    if (call.owner !== undefined) call.owner = definitions.type(call.owner, state);
    session.handlerCalls.push(onSessionClock(call, state));
  }
  for (const interaction of chunk.interactions ?? [])
    session.interactions.push(onSessionClock(interaction, state));
  for (const frame of chunk.frames ?? []) session.frames.push(onSessionClock(frame, state));
  for (const timing of chunk.timings ?? []) {
    if (timing.commit !== undefined) timing.commit = state.commits.get(timing.commit);
    session.timings.push(onSessionClock(timing, state));
  }
  for (const notice of chunk.notices ?? []) session.notices.push(onSessionClock(notice, state));
}

/** The earliest and latest moment in a chunk, on its page's clock. */
function timeSpan(chunk: Chunk): { first: number; last: number } {
  const span = { first: Number.POSITIVE_INFINITY, last: chunk.time ?? Number.NEGATIVE_INFINITY };
  const cover = (start: number, end: number): void => {
    span.first = Math.min(span.first, start);
    span.last = Math.max(span.last, end);
  };
  for (const commit of chunk.commits ?? [])
    cover(commit.renderStart ?? commit.time, commit.end ?? commit.time);
  for (const sample of chunk.samples ?? []) cover(sample.startTime, sample.commitTime);
  for (const records of [chunk.interactions, chunk.handlerCalls, chunk.frames, chunk.timings]) {
    for (const { start, duration } of records ?? []) cover(start, start + duration);
  }
  return span;
}

/** Turns the chunks of one run into a `Session`, as they come. */
export class SessionBuilder {
  readonly session: Session = createSession();
  readonly #definitions = new Definitions(this.session);
  readonly #sources = new Map<string, SourceState>();

  /** Takes over the chunk's records. Returns false for a repeat. A chunk that is refused changes nothing. */
  add(chunk: Chunk): boolean {
    const known = this.#sources.get(chunk.source);
    if (known && chunk.seq !== undefined && chunk.seq < known.nextSeq) return false;
    if (known || chunk.page) this.#addToSource(chunk, known);
    else this.#addNotices(chunk);
    this.session.revision++;
    return true;
  }

  #addNotices(chunk: Chunk): void {
    if (chunk.seq !== undefined || chunk.commits || chunk.samples || chunk.timings) {
      throw new InputError(
        `source "${excerpt(chunk.source)}" lacks its first chunk, which describes the page`,
      );
    }
    for (const notice of chunk.notices ?? []) this.session.notices.push({ ...notice, source: NONE });
  }

  #addToSource(chunk: Chunk, known: SourceState | undefined): void {
    const { session } = this;
    const timeOrigin = chunk.page?.timeOrigin ?? 0;
    const state =
      known ??
      createSourceState(session.sources.length, timeOrigin - (session.sources[0]?.timeOrigin ?? timeOrigin));
    const lost = (chunk.seq ?? state.nextSeq) - state.nextSeq;
    const rows = decodeRows(chunk.renders);
    checkChunk(chunk, rows, state, lost > 0);

    if (!known && chunk.page) this.#addSource(chunk.source, chunk.page, state);
    const source = session.sources[state.index];
    const { first, last } = timeSpan(chunk);
    if (lost > 0) this.#noteGap(state, lost, first + state.offset);
    if (chunk.seq !== undefined) state.nextSeq = chunk.seq + 1;
    source.ended ||= chunk.last === true;
    source.end = Math.max(source.end, last + state.offset);
    session.start = Math.min(session.start, source.start, first + state.offset);
    session.end = Math.max(session.end, source.end);

    const target = { session, definitions: this.#definitions, state };
    this.#definitions.add(chunk, state);
    addCommits(target, chunk, rows);
    addEvents(target, chunk);
  }

  #addSource(id: string, page: PageRecord, state: SourceState): void {
    const start = page.start + state.offset;
    if (state.index === 0) Object.assign(this.session, { start, end: start });
    this.session.sources.push({ ...page, id, offset: state.offset, start, end: start, ended: false });
    this.#sources.set(id, state);
  }

  #noteGap(state: SourceState, count: number, resumedAt: number): void {
    const start = this.session.sources[state.index].end;
    state.hasGap = true;
    state.open = undefined;
    this.session.notices.push({
      kind: 'gap',
      message: `${count === 1 ? 'A chunk' : `${count} chunks`} of the recording never arrived, so commits may be missing.`,
      source: state.index,
      start,
      duration: Number.isFinite(resumedAt) ? Math.max(0, resumedAt - start) : 0,
      count,
    });
  }
}
