import type { Change } from '../../session/records/reasons.ts';
import { ACCESSOR, isObject, ownText, ownValue, sourceOf } from './own.ts';
import { RecentEquals } from './recent-equals.ts';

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
  $$typeof: unknown;
  type: unknown;
  key: unknown;
  props: Record<string, unknown>;
}

const isElementMark = (mark: unknown): boolean => mark === ELEMENT || mark === OLDER_ELEMENT;

export function isElement(value: object): value is ReactElement {
  return isElementMark(ownValue(value, '$$typeof'));
}

/** Noted with the text of a function, or the kind of an object. */
export const recentEquals = new RecentEquals();

let budget = 0;
let source = '';
/** Whether what JSX makes, which has no getters, is read directly: children, elements and their props. */
let trustsJsx = false;
/** The kind of the value that was last found equal, which in the end is the outermost. */
let kind: Change = 'value';

/** The text of the functions that were last found to be the same, which is dear to get again. */
export const lastComparedSource = (): string => source;

function found(outermost: Change, verdict: Verdict): Verdict {
  kind = outermost;
  return verdict;
}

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

function compareFields(before: object, after: object, keys: string[], depth: number): Verdict {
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

function compareElements(before: ReactElement, after: ReactElement, depth: number): Verdict {
  if (before.type !== after.type || before.key !== after.key) return DIFFERENT;
  const { props: old } = before;
  const { props } = after;
  if (!trustsJsx) return compareFields(old, props, Object.keys(props), depth);
  let verdict: Verdict = EQUAL;
  let count = 0;
  for (const name in props) {
    if (budget <= 0) return UNSURE;
    const oldProp = old[name];
    if (oldProp === undefined && !Object.hasOwn(old, name)) return DIFFERENT;
    count++;
    const value = props[name];
    const prop =
      name === 'children' ? compareChildren(oldProp, value, depth) : compare(oldProp, value, depth);
    if (prop === DIFFERENT) return prop;
    verdict ||= prop;
    if (prop === EQUAL && value !== oldProp && typeof after.type !== 'string') {
      recentEquals.add(oldProp, value, typeof value === 'function' ? source : kind);
    }
  }
  for (const _ in old) count--;
  return count === 0 ? verdict : DIFFERENT;
}

/** Reads children as React does. */
function compareChildren(before: unknown, after: unknown, depth: number): Verdict {
  if (before === after || !isObject(before) || !isObject(after) || depth >= MAX_DEPTH) {
    return compare(before, after, depth);
  }
  let verdict: Verdict = EQUAL;
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return DIFFERENT;
    for (let index = 0; index < after.length; index++) {
      if (budget <= 0) return UNSURE;
      const child = compareChildren(before[index], after[index], depth + 1);
      if (child === DIFFERENT) return child;
      verdict ||= child;
    }
    kind = 'equal-array';
  } else if (
    isElementMark((before as ReactElement).$$typeof) &&
    isElementMark((after as ReactElement).$$typeof)
  ) {
    verdict = compareElements(before as ReactElement, after as ReactElement, depth + 1);
    kind = 'equal-element';
  } else {
    return compare(before, after, depth);
  }
  budget--;
  return verdict;
}

type Collection = typeof Map | typeof Set;

const sizeOf = ({ prototype }: Collection, value: object): number => Reflect.get(prototype, 'size', value);

function compareCollections(collection: Collection, before: object, after: object, depth: number): Verdict {
  const size = sizeOf(collection, after);
  if (size !== sizeOf(collection, before)) return DIFFERENT;
  if (size > budget) return UNSURE;
  const entries = (value: object): unknown[] => [...Reflect.apply(collection.prototype.entries, value, [])];
  return compareArrays(entries(before), entries(after), depth);
}

function compareInstances(prototype: object, before: object, after: object, depth: number): Verdict {
  if (prototype === Date.prototype) {
    const { getTime } = Date.prototype;
    return Object.is(getTime.call(before), getTime.call(after)) ? EQUAL : DIFFERENT;
  }
  if (prototype === Map.prototype) return compareCollections(Map, before, after, depth);
  if (prototype === Set.prototype) return compareCollections(Set, before, after, depth);
  // An instance of a class may keep its state out of sight.
  return UNSURE;
}

function compareObjects(before: object, after: object, depth: number): Verdict {
  if (Array.isArray(after)) {
    const verdict = Array.isArray(before) ? compareArrays(before, after, depth) : DIFFERENT;
    return found('equal-array', verdict);
  }
  const prototype = Object.getPrototypeOf(after);
  if (prototype !== Object.getPrototypeOf(before)) return DIFFERENT;
  // A plain object may be of any realm.
  if (prototype !== Object.prototype && prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    return found('equal-object', compareInstances(prototype, before, after, depth));
  }
  const keys = Object.keys(after);
  if (keys[0] === '$$typeof' && isElement(after)) {
    return found('equal-element', isElement(before) ? compareElements(before, after, depth) : DIFFERENT);
  }
  return found('equal-object', compareFields(before, after, keys, depth));
}

function compare(before: unknown, after: unknown, depth: number): Verdict {
  budget--;
  if (before === ACCESSOR || after === ACCESSOR) return UNSURE;
  if (Object.is(before, after)) return EQUAL;
  if (typeof before === 'function' && typeof after === 'function') return compareFunctions(before, after);
  if (!isObject(before) || !isObject(after)) return DIFFERENT;
  return depth < MAX_DEPTH ? compareObjects(before, after, depth + 1) : UNSURE;
}

function classify(compareWith: typeof compare, before: unknown, after: unknown): Change {
  const type = typeof after;
  if (type !== 'object' && type !== 'function' && after !== ACCESSOR && before !== ACCESSOR) return 'value';
  budget = BUDGET;
  try {
    const verdict = compareWith(before, after, 0);
    if (verdict !== EQUAL) return verdict === DIFFERENT ? 'value' : 'uncompared';
    return type === 'function' ? 'same-function' : kind;
  } catch {
    // A revoked proxy, or a window of another origin.
    return 'uncompared';
  }
}

/** How two values that are not identical differ. Runs none of the app's getters. */
export function classifyChange(before: unknown, after: unknown): Change {
  trustsJsx = false;
  return classify(compare, before, after);
}

/** The same, and faster, for a prop at a place where JSX has been seen to hold no getter. */
export function classifyJsxChange(name: string, before: unknown, after: unknown): Change {
  const isFunction = typeof after === 'function';
  const note = isFunction || isObject(after) ? recentEquals.find(before, after) : undefined;
  if (note !== undefined) {
    source = note;
    return isFunction ? 'same-function' : (note as Change);
  }
  trustsJsx = true;
  return classify(name === 'children' ? compareChildren : compare, before, after);
}
