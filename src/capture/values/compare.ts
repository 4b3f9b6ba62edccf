import type { Change } from '../../session/records/reasons.ts';
import { ACCESSOR, isObject, ownText, ownValue, sourceOf } from './own.ts';

/** How many values one comparison may look at, and how deep. */
const BUDGET = 300;
const MAX_DEPTH = 24;

const EQUAL = 0;
const UNSURE = 1;
const DIFFERENT = 2;
type Verdict = typeof EQUAL | typeof UNSURE | typeof DIFFERENT;

const ELEMENT = Symbol.for('react.transitional.element');
const OLDER_ELEMENT = Symbol.for('react.element');

export interface ReactElement {
  type: unknown;
  key: unknown;
  props: object;
}

export function isElement(value: object): value is ReactElement {
  const mark = ownValue(value, '$$typeof');
  return mark === ELEMENT || mark === OLDER_ELEMENT;
}

let budget = 0;
let source = '';

/** The text of the functions that were last found to be the same, which is dear to get again. */
export const lastComparedSource = (): string => source;

function compareFunctions(before: object, after: object): Verdict {
  source = sourceOf(before);
  if (source !== sourceOf(after)) return DIFFERENT;
  if (source.length > 80 || !source.endsWith('}') || !source.includes('[native code]')) return EQUAL;
  // A bound function hides its source. React binds its own setters, and two of those are two states.
  const name = ownText(before, 'name') ?? '';
  if (name !== ownText(after, 'name')) return DIFFERENT;
  return /^bound (?!dispatch)\w{3}/.test(name) ? EQUAL : UNSURE;
}

function compareArrays(before: object, after: object, depth: number): Verdict {
  const length = ownValue(after, 'length') as number;
  if (ownValue(before, 'length') !== length) return DIFFERENT;
  let verdict: Verdict = EQUAL;
  for (let index = 0; index < length; index++) {
    if (budget <= 0) return UNSURE;
    const item = compare(ownValue(before, index), ownValue(after, index), depth);
    if (item === DIFFERENT) return item;
    verdict ||= item;
  }
  return verdict;
}

function compareFields(before: object, after: object, depth: number): Verdict {
  const keys = Object.keys(after);
  const oldKeys = Object.keys(before);
  if (keys.length !== oldKeys.length) return DIFFERENT;
  let verdict: Verdict = EQUAL;
  for (let index = 0; index < keys.length; index++) {
    if (budget <= 0) return UNSURE;
    const key = keys[index];
    if (key !== oldKeys[index] && !Object.hasOwn(before, key)) return DIFFERENT;
    const field = compare(ownValue(before, key), ownValue(after, key), depth);
    if (field === DIFFERENT) return field;
    verdict ||= field;
  }
  return verdict;
}

const sizeOf = (kind: typeof Map | typeof Set, value: object): number =>
  Reflect.get(kind.prototype, 'size', value);

function compareCollections(
  kind: typeof Map | typeof Set,
  before: object,
  after: object,
  depth: number,
): Verdict {
  const size = sizeOf(kind, after);
  if (size !== sizeOf(kind, before)) return DIFFERENT;
  if (size > budget) return UNSURE;
  const entries = (value: object): unknown[] => [...Reflect.apply(kind.prototype.entries, value, [])];
  return compareArrays(entries(before), entries(after), depth);
}

function compareObjects(before: object, after: object, depth: number): Verdict {
  const prototype = Object.getPrototypeOf(after);
  if (prototype !== Object.getPrototypeOf(before)) return DIFFERENT;
  if (Array.isArray(after)) return compareArrays(before, after, depth);
  // Any realm's Object.prototype.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) {
    if (!isElement(after)) return compareFields(before, after, depth);
    if (!isElement(before) || before.type !== after.type || before.key !== after.key) return DIFFERENT;
    return compareFields(before.props, after.props, depth);
  }
  if (prototype === Date.prototype) {
    return Object.is(prototype.getTime.call(before), prototype.getTime.call(after)) ? EQUAL : DIFFERENT;
  }
  if (prototype === Map.prototype) return compareCollections(Map, before, after, depth);
  if (prototype === Set.prototype) return compareCollections(Set, before, after, depth);
  // An instance of a class may keep its state out of sight.
  return UNSURE;
}

function compare(before: unknown, after: unknown, depth: number): Verdict {
  budget--;
  if (before === ACCESSOR || after === ACCESSOR) return UNSURE;
  if (Object.is(before, after)) return EQUAL;
  if (typeof before === 'function' && typeof after === 'function') return compareFunctions(before, after);
  if (!isObject(before) || !isObject(after)) return DIFFERENT;
  return depth < MAX_DEPTH ? compareObjects(before, after, depth + 1) : UNSURE;
}

/** How two values that are not identical differ. Runs none of the app's getters. */
export function classifyChange(before: unknown, after: unknown): Change {
  const kind = typeof after;
  if (kind !== 'object' && kind !== 'function' && after !== ACCESSOR && before !== ACCESSOR) return 'value';
  budget = BUDGET;
  try {
    const verdict = compare(before, after, 0);
    if (verdict !== EQUAL) return verdict === DIFFERENT ? 'value' : 'uncompared';
    if (!isObject(after)) return 'same-function';
    if (Array.isArray(after)) return 'equal-array';
    return isElement(after) ? 'equal-element' : 'equal-object';
  } catch {
    // A revoked proxy, or a window of another origin.
    return 'uncompared';
  }
}
