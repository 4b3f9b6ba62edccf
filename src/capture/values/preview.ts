import { clip } from '../clip.ts';
import { isElement } from './compare.ts';
import { ACCESSOR, isObject, ownText, ownValue } from './own.ts';

const MAX_LENGTH = 80;
const MAX_ITEMS = 4;

function list(items: string[], total: number): string {
  return [...items, ...(total > items.length ? ['…'] : [])].join(', ');
}

function describeObject(value: object, isNested: boolean): string {
  if (Array.isArray(value)) {
    const length = ownValue(value, 'length') as number;
    if (isNested) return `Array(${length})`;
    const items = Array.from({ length: Math.min(length, MAX_ITEMS) }, (_, index) => ownValue(value, index));
    const shown = items.map((item) => describe(item, true));
    return `[${list(shown, length)}]`;
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    const maker = ownValue(prototype, 'constructor');
    return (typeof maker === 'function' && ownText(maker, 'name')) || 'Object';
  }
  if (isElement(value)) {
    const { type } = value;
    return `<${typeof type === 'string' ? type : (typeof type === 'function' && ownText(type, 'name')) || '…'}>`;
  }
  if (isNested) return '{…}';
  const keys = Object.keys(value);
  const fields = keys
    .slice(0, MAX_ITEMS)
    .map((key) => `${clip(key)}: ${describe(ownValue(value, key), true)}`);
  return `{${list(fields, keys.length)}}`;
}

function describe(value: unknown, isNested: boolean): string {
  if (value === ACCESSOR) return '(getter)';
  if (typeof value === 'string') return JSON.stringify(clip(value, MAX_LENGTH));
  if (typeof value === 'function') return `ƒ ${ownText(value, 'name') ?? ''}()`;
  return isObject(value) ? describeObject(value, isNested) : String(value);
}

/** A short text for one of the app's values. Runs none of its getters, and no `toString` or `toJSON`. */
export function preview(value: unknown): string {
  try {
    return clip(describe(value, false), MAX_LENGTH);
  } catch {
    return '(unreadable)';
  }
}
