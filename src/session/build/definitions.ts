import type { Chunk } from '../chunk.ts';
import type { Session } from '../model.ts';
import type { ComponentTypeRecord } from '../records/components.ts';
import type { ReasonRecord } from '../records/reasons.ts';
import type { RootRecord } from '../records/source.ts';
import type { SourceState } from './source-state.ts';

const LOST = '(lost in a gap)';

/** Adds what a source defines to the session, and turns the source's ids into the session's indexes. */
export class Definitions {
  readonly #session: Session;
  readonly #typeByIdentity = new Map<string, number>();
  readonly #profilerIds = new Set<string>();

  constructor(session: Session) {
    this.#session = session;
  }

  add(chunk: Chunk, state: SourceState): void {
    for (const root of chunk.roots ?? []) this.#addRoot(root, state);
    for (const type of chunk.types ?? []) this.#addType(type, state);
    for (const reason of chunk.reasons ?? []) this.#addReason(reason, state);
    for (const id of chunk.profilerIds ?? []) this.noteProfiler(id);
    const { instance = [], key = [] } = chunk.keys ?? {};
    for (let row = 0; row < instance.length; row++) {
      this.#session.instances.key[this.instance(instance[row], state)] = key[row];
    }
    for (const { type: id, ...place } of chunk.places ?? []) {
      const index = state.types.get(id);
      if (index === undefined) continue;
      const type = this.#session.types[index];
      if (place.file || !type.place?.file) type.place = place;
      if (place.name) type.name = place.name;
    }
  }

  noteProfiler(id: string): void {
    if (this.#profilerIds.has(id)) return;
    this.#profilerIds.add(id);
    this.#session.profilerIds.push(id);
  }

  root(id: number, state: SourceState): number {
    return (
      state.roots.get(id) ??
      this.#addRoot({ id, name: LOST, renderer: 0, build: 'unknown', times: 'none' }, state)
    );
  }

  type(id: number, state: SourceState): number {
    return state.types.get(id) ?? this.#addType({ id, name: LOST, kind: 'other' }, state);
  }

  reason(id: number, state: SourceState): number {
    return state.reasons.get(id) ?? this.#addReason({ id, causes: ['unknown'] }, state);
  }

  instance(id: number, state: SourceState): number {
    let index = state.instances.get(id);
    if (index === undefined) {
      const { key, pageId } = this.#session.instances;
      index = pageId.push(id) - 1;
      key.push(undefined);
      state.instances.set(id, index);
    }
    return index;
  }

  #addRoot({ id, ...root }: RootRecord, state: SourceState): number {
    const index = this.#session.roots.push({ ...root, source: state.index }) - 1;
    state.roots.set(id, index);
    return index;
  }

  /** The same component after a reload, or in another frame, is the same type. */
  #addType({ id, ...type }: ComponentTypeRecord, state: SourceState): number {
    const identity = `${type.kind} ${type.memo} ${type.hash} ${type.name}`;
    const index =
      this.#typeByIdentity.get(identity) ?? this.#session.types.push({ ...type, pageIds: [] }) - 1;
    this.#typeByIdentity.set(identity, index);
    if (type.compiled) this.#session.types[index].compiled = true;
    if (state.types.get(id) !== index) this.#session.types[index].pageIds.push({ source: state.index, id });
    state.types.set(id, index);
    return index;
  }

  #addReason({ id, ...reason }: ReasonRecord, state: SourceState): number {
    for (const owned of [reason, ...(reason.props ?? []), ...(reason.contexts ?? [])]) {
      if (owned.owner !== undefined) owned.owner = this.type(owned.owner, state);
    }
    const index = this.#session.reasons.push(reason) - 1;
    state.reasons.set(id, index);
    return index;
  }
}
