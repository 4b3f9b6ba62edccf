import type {
  Cause,
  Change,
  ContextChange,
  PropChange,
  ReasonRecord,
  StateChange,
} from '../../session/records/reasons.ts';
import { clip } from '../clip.ts';
import { preview } from '../values/preview.ts';

/** A reason's causes and flags, as bits. */
export const MOUNT = 1;
export const PROPS = 2;
export const STATE = 4;
export const CONTEXT = 8;
export const STORE = 16;
export const PARENT = 32;
export const FORCED = 64;
export const UNKNOWN = 128;
export const STRICT_MODE = 256;
export const WITH_PARENT = 512;
export const NEW_TYPE = 1024;
export const NEW_KEY = 2048;
export const SKIPS_CONTEXTS = 4096;
const CAUSES: Cause[] = ['mount', 'props', 'state', 'context', 'store', 'parent', 'forced', 'unknown'];

export const NO_OWNER = -1;

/** Where a prop's value came from. Compared by identity, so equal ones should be one object. */
export type Origin = Pick<PropChange, 'owner' | 'memoized' | 'closure' | 'reads' | 'inLoop'>;

type Section = 'prop' | 'hook' | 'key' | 'context';
type Token = string | number | Origin | undefined;
/** Section, name, change, detail and previews. */
const ENTRY_SIZE = 5;
const MAX_ENTRIES = 64;
/** With previews, reasons never repeat, so the index starts afresh at this size. */
const MAX_NODES = 20_000;

interface Node {
  id: number;
  next: Map<Token, Node> | undefined;
}

/** The reason that a component type had last, which it will most likely have again. */
export interface LastReason {
  id: number;
  bits: number;
  owner: number;
  length: number;
  tokens: Token[];
}

export const noLastReason = (): LastReason => ({ id: 0, bits: 0, owner: NO_OWNER, length: 0, tokens: [] });

/** Gives equal reasons one id. A reason is drafted as flat tokens, and becomes an object only when it is new. */
export class ReasonTable {
  readonly #previews: boolean;
  readonly #define: (record: ReasonRecord) => void;
  readonly #tokens: Token[] = [];
  #length = 0;
  #index: Node = { id: -1, next: undefined };
  #nodes = 0;
  #count = 0;

  constructor(previews: boolean, define: (record: ReasonRecord) => void) {
    this.#previews = previews;
    this.#define = define;
  }

  /** `detail` is a prop's origin, a hook's position or a context's owner. */
  add(section: Section, name: string, change: Change, detail: Token, before: unknown, after: unknown): void {
    const tokens = this.#tokens;
    const at = this.#length;
    if (at === MAX_ENTRIES * ENTRY_SIZE) {
      // The rest are not listed, so none of them may pass for unchanged.
      tokens.splice(at - ENTRY_SIZE, ENTRY_SIZE, 'prop', '…', 'uncompared', undefined, undefined);
      return;
    }
    tokens[at] = section;
    tokens[at + 1] = name;
    tokens[at + 2] = change;
    tokens[at + 3] = detail;
    tokens[at + 4] = this.#previews ? JSON.stringify([preview(before), preview(after)]) : undefined;
    this.#length = at + ENTRY_SIZE;
  }

  /** Ends the draft and gives its id. */
  finish(bits: number, owner: number, last: LastReason): number {
    const tokens = this.#tokens;
    const length = this.#length;
    this.#length = 0;
    if (last.bits === bits && last.owner === owner && last.length === length) {
      let index = 0;
      while (index < length && last.tokens[index] === tokens[index]) index++;
      if (index === length) return last.id;
    }
    if (this.#nodes > MAX_NODES) {
      this.#index = { id: -1, next: undefined };
      this.#nodes = 0;
    }
    let node = this.#follow(this.#follow(this.#index, bits), owner);
    for (let index = 0; index < length; index++) {
      last.tokens[index] = tokens[index];
      node = this.#follow(node, tokens[index]);
    }
    if (node.id === -1) {
      node.id = this.#count++;
      this.#define(toRecord(node.id, bits, owner, tokens.slice(0, length)));
    }
    last.bits = bits;
    last.owner = owner;
    last.length = length;
    last.id = node.id;
    return node.id;
  }

  #follow(node: Node, token: Token): Node {
    node.next ??= new Map();
    let next = node.next.get(token);
    if (next === undefined) {
      next = { id: -1, next: undefined };
      node.next.set(token, next);
      this.#nodes++;
    }
    return next;
  }
}

const known = (owner: number): number | undefined => (owner === NO_OWNER ? undefined : owner);
const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function toRecord(id: number, bits: number, owner: number, tokens: Token[]): ReasonRecord {
  const flag = (bit: number): true | undefined => (bits & bit ? true : undefined);
  const props: PropChange[] = [];
  const state: StateChange[] = [];
  const contexts: ContextChange[] = [];
  for (let at = 0; at < tokens.length; at += ENTRY_SIZE) {
    const [section, , change, detail, previews] = tokens.slice(at, at + ENTRY_SIZE);
    const name = clip(tokens[at + 1] as string, 100);
    const [before, after] = previews === undefined ? [] : JSON.parse(previews as string);
    const fields = { change: change as Change, before, after };
    if (section === 'prop') props.push({ name, ...fields, ...(detail as Origin | undefined) });
    else if (section === 'context') contexts.push({ name, owner: known(detail as number), ...fields });
    else if (section === 'key') state.push({ key: name, ...fields });
    else
      state.push({ hook: name, position: detail as number, skipsContexts: flag(SKIPS_CONTEXTS), ...fields });
  }
  return {
    id,
    causes: CAUSES.filter((_, bit) => bits & (1 << bit)),
    props: unlessEmpty(props),
    state: unlessEmpty(state),
    contexts: unlessEmpty(contexts),
    withParent: flag(WITH_PARENT),
    owner: known(owner),
    remount: bits & NEW_TYPE ? 'type' : bits & NEW_KEY ? 'key' : undefined,
    strictMode: flag(STRICT_MODE),
  };
}
