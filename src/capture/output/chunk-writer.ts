import type { Chunk } from '../../session/chunk.ts';
import type { CommitRecord } from '../../session/records/commits.ts';
import type { PageRecord } from '../../session/records/source.ts';
import { createRowPrinter } from './print-rows.ts';
import { Rows } from './rows.ts';

/** Written before the commits, which refer to them. */
const DEFINITIONS = ['roots', 'types', 'profilerIds', 'reasons'] as const;
const EVENTS = ['passiveEffects', 'interactions', 'handlerCalls', 'frames', 'timings', 'notices'] as const;
export type Table = (typeof DEFINITIONS)[number] | (typeof EVENTS)[number];
type TableRecord<Name extends Table> = NonNullable<Chunk[Name]>[number];

const CHUNK_LENGTH = 64 * 1024;
/** What a row, an unmount, a key beside its text, and any other record usually take up. */
const ROW_LENGTH = 18;
const UNMOUNT_LENGTH = 3;
const KEY_LENGTH = 10;
const RECORD_LENGTH = 160;
/** Records are printed this many at a time. */
const BATCH = 32;

/** Gathers records and rows, and writes them out as chunks of about 64 KiB. */
export class ChunkWriter {
  readonly rows = new Rows();
  /** The type of each removed component, in the order of the commits. */
  readonly unmounts: number[] = [];
  /** Their `rows` and `unmounts` count what they own of the two above. */
  readonly commits: CommitRecord[] = [];
  /** The length of all the text written so far. */
  written = 0;

  readonly #source: string;
  readonly #send: (text: string, seq: number) => void;
  readonly #printRows = createRowPrinter(Math.ceil(CHUNK_LENGTH / ROW_LENGTH));
  readonly #tables = new Map<Table, unknown[]>();
  #keys: { instance: number[]; key: string[] } = { instance: [], key: [] };
  #page: PageRecord | undefined;
  #seq = 0;

  // The chunk being put together.
  #fields: string[] = [];
  #length = 0;
  #time = 0;

  constructor(source: string, page: PageRecord, send: (text: string, seq: number) => void) {
    this.#source = source;
    this.#page = page;
    this.#send = send;
  }

  add<Name extends Table>(table: Name, record: TableRecord<Name>): void {
    const records = this.#tables.get(table);
    if (records) records.push(record);
    else this.#tables.set(table, [record]);
  }

  addKey(instance: number, key: string): void {
    this.#keys.instance.push(instance);
    this.#keys.key.push(key);
  }

  flush(time: number, isLast: boolean): void {
    this.#time = time;
    for (const table of DEFINITIONS) this.#writeTable(table);
    this.#writeKeys();
    this.#writeCommits();
    for (const table of EVENTS) this.#writeTable(table);
    if (isLast) this.#fields.push('"last":true');
    if (this.#fields.length > 0 || this.#page) this.#endChunk();
  }

  #addField(name: string, json: string): void {
    this.#fields.push(`"${name}":${json}`);
    this.#length += json.length;
  }

  #endChunk(): void {
    const seq = this.#seq++;
    const head = JSON.stringify({ source: this.#source, seq, page: this.#page, time: this.#time });
    const text = `${[head.slice(0, -1), ...this.#fields].join(',')}}`;
    this.#page = undefined;
    this.#fields = [];
    this.#length = 0;
    this.written += text.length;
    this.#send(text, seq);
  }

  /** Fills chunks with `count` items. `write` takes what fits in the room it is given, and says how far it got. */
  #fill(count: number, write: (from: number, room: number) => number): void {
    for (let from = 0; from < count; ) {
      if (from > 0 || this.#length > CHUNK_LENGTH * 0.9) this.#endChunk();
      from = write(from, CHUNK_LENGTH - this.#length);
    }
  }

  #writeTable(table: Table): void {
    const records = this.#tables.get(table) ?? [];
    this.#tables.delete(table);
    this.#fill(records.length, (from, room) => {
      const batches: string[] = [];
      let to = from;
      for (let length = 0; to < records.length && length < room; to += BATCH) {
        const batch = JSON.stringify(records.slice(to, to + BATCH)).slice(1, -1);
        batches.push(batch);
        length += batch.length;
      }
      this.#addField(table, `[${batches.join(',')}]`);
      return to;
    });
  }

  #writeKeys(): void {
    const { instance, key } = this.#keys;
    this.#keys = { instance: [], key: [] };
    this.#fill(key.length, (from, room) => {
      let to = from;
      for (let length = 0; to < key.length && length < room; to++) length += key[to].length + KEY_LENGTH;
      this.#addField(
        'keys',
        JSON.stringify({ instance: instance.slice(from, to), key: key.slice(from, to) }),
      );
      return to;
    });
  }

  #writeCommits(): void {
    const commits = this.commits.splice(0);
    const unmounts = this.unmounts.splice(0);
    let row = 0;
    let unmount = 0;
    // A commit that does not fit is cut, and what is left of it takes its place in `commits`.
    for (let index = 0; index < commits.length; ) {
      if (row + unmount + index > 0 || this.#length > CHUNK_LENGTH * 0.9) this.#endChunk();
      const parts: CommitRecord[] = [];
      const firstRow = row;
      const firstUnmount = unmount;
      for (let room = CHUNK_LENGTH - this.#length; index < commits.length && room > 0; ) {
        const [part, rest] = cut(commits[index], room);
        parts.push(part);
        row += part.rows;
        unmount += part.unmounts ?? 0;
        room -= lengthOf(part);
        if (rest) commits[index] = rest;
        else index++;
      }
      this.#addField('commits', JSON.stringify(parts));
      if (row > firstRow) this.#addField('renders', this.#printRows(this.rows, firstRow, row));
      if (unmount > firstUnmount) {
        this.#addField('unmounts', JSON.stringify({ type: unmounts.slice(firstUnmount, unmount) }));
      }
    }
    this.rows.length = 0;
  }
}

function lengthOf({ rows, unmounts = 0, profilers }: CommitRecord): number {
  return rows * ROW_LENGTH + unmounts * UNMOUNT_LENGTH + (1 + (profilers?.length ?? 0)) * RECORD_LENGTH;
}

/** The part of a commit that fits in `room`, and the rest if there is any. */
function cut(commit: CommitRecord, room: number): [CommitRecord, CommitRecord?] {
  const { unmounts: allUnmounts = 0, part = 0 } = commit;
  const rows = Math.min(commit.rows, Math.ceil(room / ROW_LENGTH));
  const unmounts = Math.min(allUnmounts, Math.max(0, Math.ceil((room - rows * ROW_LENGTH) / UNMOUNT_LENGTH)));
  if (rows === commit.rows && unmounts === allUnmounts) return [commit];
  return [
    { ...commit, rows, unmounts, more: true, profilers: undefined },
    { ...commit, rows: commit.rows - rows, unmounts: allUnmounts - unmounts, part: part + 1 },
  ];
}
