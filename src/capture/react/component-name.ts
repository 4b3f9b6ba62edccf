import { clip } from '../clip.ts';
import { isObject, ownText, ownValue } from '../values/own.ts';
import { type Fiber, MEMO_WRAPPER, SIMPLE_MEMO } from './fiber.ts';

const WRAPPED = /^(?:Memo|ForwardRef)\((.+)\)$/;

/** The app's function or class inside any `memo` and `forwardRef`. */
export function innerFunction(type: unknown): object | undefined {
  let inner = type;
  for (let depth = 0; isObject(inner) && depth < 8; depth++) {
    inner = ownValue(inner, 'render') ?? ownValue(inner, 'type');
  }
  return typeof inner === 'function' ? inner : undefined;
}

function displayNameOf(type: unknown): string | undefined {
  if (typeof type === 'function') return ownText(type, 'displayName');
  if (!isObject(type)) return undefined;
  // A development build keeps the display name of a `memo` or `forwardRef` behind an accessor of its own.
  const descriptor = Object.getOwnPropertyDescriptor(type, 'displayName');
  const name = descriptor?.set ? descriptor.get?.call(type) : descriptor?.value;
  return typeof name === 'string' && name !== '' ? name : undefined;
}

export function nameOfType(type: unknown, wrapper?: unknown): string {
  const inner = innerFunction(type);
  const name =
    displayNameOf(wrapper) ??
    displayNameOf(type) ??
    displayNameOf(inner) ??
    (inner && ownText(inner, 'name'));
  return clip(name ?? 'Anonymous')
    .replace(WRAPPED, '$1')
    .replace(WRAPPED, '$1');
}

export function componentName(fiber: Fiber): string {
  if (fiber.tag === SIMPLE_MEMO) return nameOfType(fiber.type, fiber.elementType);
  return nameOfType(fiber.type, fiber.return?.tag === MEMO_WRAPPER ? fiber.return.type : undefined);
}
