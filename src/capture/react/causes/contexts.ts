import type { Change } from '../../../session/records/reasons.ts';
import { CONTEXT, NO_OWNER, type ReasonTable } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { ownText } from '../../values/own.ts';
import type { ContextDependency, Fiber, ReactContext } from '../fiber.ts';
import type { Origins } from '../origins/index.ts';

interface ChangedValue {
  name: string;
  before: unknown;
  after: unknown;
  /** The depth of the component that made the value. */
  maker: number;
  /** Worked out for the first consumer. */
  change: Change | undefined;
}

/** Until React 19, a provider's type is an object that points to the context. */
function contextOf(provider: Fiber): ReactContext {
  const type = provider.type as ReactContext;
  return type._context ?? type;
}

const nameOf = (context: ReactContext): string => ownText(context, 'displayName') ?? 'Context';

function isReadBefore(first: ContextDependency, dependency: ContextDependency): boolean {
  let earlier: ContextDependency | null = first;
  while (earlier !== null && earlier.context !== dependency.context) earlier = earlier.next;
  return earlier !== dependency;
}

/** The providers above the fiber that the walk has reached. */
export class Providers {
  readonly #contexts: ReactContext[] = [];
  /** An unchanged provider is kept too, since it hides a changed one above it. */
  readonly #changes: (ChangedValue | undefined)[] = [];
  /** The `<Context.Consumer>`s above that rendered for their context alone, with the component's depth above each. */
  readonly #consumers: { fiber: Fiber; depth: number }[] = [];
  readonly #origins: Origins;
  #changedCount = 0;

  constructor(origins: Origins) {
    this.#origins = origins;
  }

  enter(provider: Fiber): void {
    const context = contextOf(provider);
    const after = provider.memoizedProps.value;
    const before = provider.alternate === null ? after : provider.alternate.memoizedProps?.value;
    this.#contexts.push(context);
    if (Object.is(before, after)) {
      this.#changes.push(undefined);
      return;
    }
    const maker = this.#origins.providedBy(provider, after);
    this.#changes.push({ name: nameOf(context), before, after, maker, change: undefined });
    this.#changedCount++;
  }

  leave(): void {
    this.#contexts.pop();
    if (this.#changes.pop() !== undefined) this.#changedCount--;
  }

  enterConsumer(fiber: Fiber, depth: number): void {
    if (fiber.memoizedProps === fiber.alternate?.memoizedProps) this.#consumers.push({ fiber, depth });
  }

  leaveConsumer(fiber: Fiber): void {
    if (this.#consumers.at(-1)?.fiber === fiber) this.#consumers.pop();
  }

  /** The contexts that made a consumer render, where one lies between a fiber and the component at `depth`. */
  explainConsumer(depth: number, reasons: ReasonTable): number {
    const consumer = this.#consumers.at(-1);
    return consumer?.depth === depth ? this.explain(consumer.fiber, reasons) : 0;
  }

  /** The depth of the maker of a changed value that `reader` reads and that passes `test`. */
  makerOf(reader: Fiber, test: (value: unknown) => boolean): number | undefined {
    for (let read = reader.dependencies?.firstContext ?? null; read !== null; read = read.next) {
      const value = this.#changeOf(read.context);
      if (value && test(value.after)) return value.maker;
    }
    return undefined;
  }

  #changeOf(context: ReactContext): ChangedValue | undefined {
    const contexts = this.#contexts;
    for (let index = contexts.length - 1; index >= 0; index--) {
      if (contexts[index] === context) return this.#changes[index];
    }
    return undefined;
  }

  /** The contexts that the fiber reads and whose providers changed in this commit. */
  explain(fiber: Fiber, reasons: ReasonTable): number {
    if (this.#changedCount === 0) return 0;
    const first = fiber.dependencies?.firstContext ?? null;
    let bits = 0;
    for (let read = first; first !== null && read !== null; read = read.next) {
      const value = this.#changeOf(read.context);
      if (value === undefined || isReadBefore(first, read)) continue;
      value.change ??= classifyChange(value.before, value.after);
      const owner = this.#origins.typeIdAt(value.maker);
      reasons.add('context', value.name, value.change, owner, value.before, value.after);
      bits = CONTEXT;
    }
    return bits;
  }
}

/**
 * React 18 and later keep the value that was read. That finds a change with no provider in this commit: a
 * form's status, or one made while the consumer was hidden.
 */
export function explainReadValues(fiber: Fiber, previous: Fiber, reasons: ReasonTable): number {
  let read = fiber.dependencies?.firstContext ?? null;
  let old = previous.dependencies?.firstContext ?? null;
  for (; read !== null && old !== null; read = read.next, old = old.next) {
    const before = old.memoizedValue;
    const after = read.memoizedValue;
    if (read.context !== old.context || Object.is(before, after)) continue;
    reasons.add('context', nameOf(read.context), classifyChange(before, after), NO_OWNER, before, after);
    return CONTEXT;
  }
  return 0;
}
