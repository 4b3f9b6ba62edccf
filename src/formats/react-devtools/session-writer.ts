import type { Chunk } from '../../session/chunk.ts';
import { InputError } from '../../session/input-error.ts';
import { appendChunk, createRecording, type Recording } from '../../session/recording.ts';
import type { CommitRecord } from '../../session/records/commits.ts';
import type { RootRecord } from '../../session/records/source.ts';
import type { ComponentType, Reason } from './describe.ts';

export interface Row {
  depth: number;
  type: ComponentType;
  instance: number;
  key?: string;
  /** Absent for an ancestor that did not render. */
  reason?: Reason;
  total?: number;
  self?: number;
  base?: number;
}

export interface ImportedCommit
  extends Pick<CommitRecord, 'root' | 'time' | 'renderDuration' | 'layoutEffects' | 'priority'> {
  passiveEffects?: number;
  rows: Row[];
  unmounts: ComponentType[];
}

type Draft = Required<
  Pick<Chunk, 'types' | 'reasons' | 'keys' | 'commits' | 'unmounts' | 'passiveEffects'>
> & {
  renders: Required<Omit<NonNullable<Chunk['renders']>, 'start'>>;
};

const ROWS_PER_CHUNK = 2000;
/** A small file can name a very deep tree in very many commits. */
const MAX_ROWS = 10_000_000;

function createDraft(): Draft {
  return {
    types: [],
    reasons: [],
    keys: { instance: [], key: [] },
    commits: [],
    renders: { depth: [], type: [], instance: [], reason: [], total: [], self: [], base: [] },
    unmounts: { type: [] },
    passiveEffects: [],
  };
}

function idOf<Fields>(
  fields: Fields,
  ids: Map<string, number>,
  records: (Fields & { id: number })[],
): number {
  const identity = JSON.stringify(fields);
  const id = ids.get(identity) ?? ids.size;
  if (id === ids.size) records.push({ id, ...fields });
  ids.set(identity, id);
  return id;
}

function microseconds(time: number | undefined): number | null {
  return time !== undefined && time >= 0 && time < 1e11 ? Math.round(time * 1000) : null;
}

/** Writes imported commits as chunks, so that the result exports and reopens like any recording. */
export class SessionWriter {
  readonly #recording = createRecording({ origin: 'react-devtools' });
  readonly #typeIds = new Map<string, number>();
  readonly #reasonIds = new Map<string, number>();
  readonly #keyed = new Set<number>();
  #draft = createDraft();
  #lastInstance = 0;
  #commitCount = 0;
  #rowCount = 0;

  constructor(roots: RootRecord[]) {
    this.#write({ page: { url: '', timeOrigin: 0, start: 0 }, roots });
  }

  addType(type: ComponentType): number {
    return idOf(type, this.#typeIds, this.#draft.types);
  }

  addCommit({ rows, unmounts, passiveEffects, ...fields }: ImportedCommit): void {
    const id = this.#commitCount++;
    this.#rowCount += rows.length;
    if (this.#rowCount > MAX_ROWS) throw new InputError('it holds more than the limit of 10 million rows');
    const parts = Math.ceil(Math.max(1, rows.length, unmounts.length) / ROWS_PER_CHUNK);
    for (let part = 0; part < parts; part++) {
      const slice = <Item>(items: Item[]): Item[] =>
        items.slice(part * ROWS_PER_CHUNK, (part + 1) * ROWS_PER_CHUNK);
      const more = part < parts - 1 || undefined;
      const { commits, renders } = this.#draft;
      for (const row of slice(rows)) this.#addRow(row);
      for (const type of slice(unmounts)) this.#draft.unmounts.type.push(this.addType(type));
      commits.push({
        id,
        ...fields,
        rows: slice(rows).length,
        unmounts: slice(unmounts).length,
        part: part || undefined,
        more,
      });
      if (!more && passiveEffects !== undefined)
        this.#draft.passiveEffects.push({ commit: id, duration: passiveEffects });
      if (more || renders.depth.length + 5 * commits.length >= ROWS_PER_CHUNK) this.#flush();
    }
  }

  finish(): Recording {
    this.#flush(true);
    return this.#recording;
  }

  #addRow({ depth, type, instance, key, reason, total, self, base }: Row): void {
    const { renders, reasons, keys } = this.#draft;
    renders.depth.push(depth);
    renders.type.push(this.addType(type));
    renders.instance.push(instance - this.#lastInstance);
    renders.reason.push(reason ? idOf(reason, this.#reasonIds, reasons) : -1);
    renders.total.push(microseconds(total));
    renders.self.push(microseconds(self));
    renders.base.push(microseconds(base));
    this.#lastInstance = instance;
    if (key === undefined || this.#keyed.has(instance)) return;
    this.#keyed.add(instance);
    keys.instance.push(instance);
    keys.key.push(key);
  }

  #flush(last?: true): void {
    this.#write({ ...this.#draft, last });
    this.#draft = createDraft();
    this.#lastInstance = 0;
  }

  #write(records: Omit<Chunk, 'source'>): void {
    const seq = this.#recording.chunks.length;
    appendChunk(this.#recording, JSON.stringify({ source: 'react-devtools', seq, ...records }));
  }
}
