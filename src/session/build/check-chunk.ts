import type { Chunk } from '../chunk.ts';
import { InputError } from '../input-error.ts';
import { NONE } from '../model.ts';
import { checkIntegers, type DecodedRows } from './decode-rows.ts';
import type { OpenCommit, SourceState } from './source-state.ts';

type Table = 'roots' | 'types' | 'reasons';

function idChecker(chunk: Chunk, state: SourceState, table: Table): (id: number | undefined) => void {
  const added = new Set<number>(chunk[table]?.map((record) => record.id));
  const known = state[table];
  return (id) => {
    if (id === undefined || known.has(id) || added.has(id)) return;
    throw new InputError(`index ${id} is out of range: ${table} has no such id`);
  };
}

function checkReferences(chunk: Chunk, rows: DecodedRows, state: SourceState): void {
  const checkRoot = idChecker(chunk, state, 'roots');
  const checkType = idChecker(chunk, state, 'types');
  const checkReason = idChecker(chunk, state, 'reasons');
  for (const commit of chunk.commits ?? []) checkRoot(commit.root);
  for (const reason of chunk.reasons ?? []) {
    checkType(reason.owner);
    for (const change of [...(reason.props ?? []), ...(reason.contexts ?? [])]) checkType(change.owner);
  }
  for (const call of chunk.handlerCalls ?? []) {
    checkType(call.type);
    checkType(call.owner);
  }
  for (const type of chunk.unmounts?.type ?? []) checkType(type);
  for (let row = 0; row < rows.length; row++) {
    checkType(rows.type[row]);
    if (rows.reason[row] !== NONE) checkReason(rows.reason[row]);
  }
}

function checkLengths(chunk: Chunk, rows: DecodedRows): void {
  let rowCount = 0;
  let unmountCount = 0;
  for (const commit of chunk.commits ?? []) {
    rowCount += commit.rows;
    unmountCount += commit.unmounts ?? 0;
  }
  const unmounts = checkIntegers('unmounts.type', chunk.unmounts?.type ?? [], 0);
  const keyed = checkIntegers('keys.instance', chunk.keys?.instance ?? [], 0);
  if (rowCount !== rows.length) {
    throw new InputError(`its commits count ${rowCount} rows, but renders has ${rows.length}`);
  }
  if (unmountCount !== unmounts.length) {
    throw new InputError(`its commits count ${unmountCount} unmounts, but there are ${unmounts.length}`);
  }
  if (keyed.length !== (chunk.keys?.key.length ?? 0))
    throw new InputError('the keys columns differ in length');
}

function lastDepth(open: OpenCommit | undefined): number {
  const part = open?.parts.findLast(({ from, to }) => to > from);
  return part ? part.rows.depth[part.to - 1] : -1;
}

/** Rows give a depth, not a parent, so a tree is sound when no row is more than one below the last. */
function checkTrees(chunk: Chunk, rows: DecodedRows, open: OpenCommit | undefined, hasGap: boolean): void {
  let expected = open && { id: open.id, part: open.parts.length };
  let depth = lastDepth(open);
  let row = 0;
  for (const { id, part = 0, more, rows: count } of chunk.commits ?? []) {
    const end = row + count;
    if (expected ? expected.id !== id || expected.part !== part : part !== 0) {
      if (expected || !hasGap)
        throw new InputError(`the parts of commit ${expected?.id ?? id} are out of order`);
      row = end;
      continue;
    }
    if (part === 0) depth = -1;
    for (; row < end; row++) {
      if (rows.depth[row] > depth + 1) {
        throw new InputError(`row ${row} of renders has no parent: depth ${rows.depth[row]} is out of range`);
      }
      depth = rows.depth[row];
    }
    expected = more && { id, part: part + 1 };
  }
}

/** Finds every fault before the session is touched, so that a refused chunk leaves nothing behind. */
export function checkChunk(chunk: Chunk, rows: DecodedRows, state: SourceState, followsGap: boolean): void {
  const hasGap = state.hasGap || followsGap;
  checkLengths(chunk, rows);
  checkTrees(chunk, rows, followsGap ? undefined : state.open, hasGap);
  if (!hasGap) checkReferences(chunk, rows, state);
}
