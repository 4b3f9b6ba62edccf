import type { ComponentTypeRecord } from '../../session/records/components.ts';
import { isObject, sourceOf } from '../values/own.ts';
import { componentName, innerFunction } from './component-name.ts';
import { CLASS_COMPONENT, type Fiber, FORWARD_REF, MEMO_WRAPPER, SIMPLE_MEMO } from './fiber.ts';

export interface ComponentType {
  readonly id: number;
  readonly memo: boolean;
}

/** One of the app's functions, which is two types if it is used both with and without `memo`. */
interface Seen {
  plain: ComponentType | undefined;
  wrapped: ComponentType | undefined;
  epoch: number;
}

/** FNV-1a, cut to 31 bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 1;
}

const isInMemo = (fiber: Fiber): boolean => fiber.tag === SIMPLE_MEMO || fiber.return?.tag === MEMO_WRAPPER;

function skipsEqualProps(instance: unknown): boolean {
  return isObject(instance) && ('isPureReactComponent' in instance || 'shouldComponentUpdate' in instance);
}

function isCompiled({ updateQueue }: Fiber, code: string): boolean {
  const hasCache = isObject(updateQueue) && isObject(Reflect.get(updateQueue, 'memoCache'));
  return hasCache || code.includes('react.memo_cache_sentinel');
}

/** Numbers component types. A function that is made anew on each render stays one type. */
export class ComponentTypes {
  /** Called once for each new type. */
  onDefine: ((record: ComponentTypeRecord, code: string) => void) | undefined;
  /** Counts the commits. */
  epoch = 0;
  readonly #seen = new WeakMap<object, Seen>();
  readonly #byIdentity = new Map<string, ComponentType>();
  readonly #functions: (WeakRef<object> | undefined)[] = [];

  /** Whether this function had not been seen before the present commit. */
  isNew(type: object): boolean {
    return (this.#seen.get(type)?.epoch ?? this.epoch) === this.epoch;
  }

  /** The app's function or class, while the page still has it. */
  functionOf(id: number): object | undefined {
    return this.#functions[id]?.deref();
  }

  of(fiber: Fiber): ComponentType {
    const key = fiber.type as object;
    let seen = this.#seen.get(key);
    if (seen === undefined) {
      seen = { plain: undefined, wrapped: undefined, epoch: this.epoch };
      this.#seen.set(key, seen);
    }
    if (isInMemo(fiber)) {
      seen.wrapped ??= this.#identify(fiber, true);
      return seen.wrapped;
    }
    seen.plain ??= this.#identify(fiber, false);
    return seen.plain;
  }

  #identify(fiber: Fiber, isWrapped: boolean): ComponentType {
    const isClass = fiber.tag === CLASS_COMPONENT;
    const kind = isClass ? 'class' : fiber.tag === FORWARD_REF ? 'forward-ref' : 'function';
    const memo = isWrapped || (isClass && skipsEqualProps(fiber.stateNode));
    const name = componentName(fiber);
    const inner = innerFunction(fiber.type);
    const code = sourceOf(inner);
    const hash = hashOf(code);
    const identity = `${kind} ${memo} ${hash} ${name}`;
    let type = this.#byIdentity.get(identity);
    if (type === undefined) {
      type = { id: this.#byIdentity.size, memo };
      this.#byIdentity.set(identity, type);
      const compiled = isCompiled(fiber, code) || undefined;
      this.onDefine?.({ id: type.id, name, kind, memo: memo || undefined, compiled, hash }, code);
    }
    this.#functions[type.id] = inner && new WeakRef(inner);
    return type;
  }
}
