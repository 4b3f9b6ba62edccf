import type { Change } from '../../../session/records/reasons.ts';
import { CONTEXT, NO_OWNER, type ReasonTable } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { ownText } from '../../values/own.ts';
import type { ContextDependency, Fiber, ReactContext } from '../fiber.ts';

interface ChangedValue {
  name: string;
  before: unknown;
  after: unknown;
  owner: number;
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
  #changedCount = 0;

  enter(provider: Fiber, ownerOf: (provider: Fiber) => number): void {
    const context = contextOf(provider);
    const after = provider.memoizedProps.value;
    const before = provider.alternate === null ? after : provider.alternate.memoizedProps?.value;
    this.#contexts.push(context);
    if (Object.is(before, after)) {
      this.#changes.push(undefined);
      return;
    }
    this.#changes.push({ name: nameOf(context), before, after, owner: ownerOf(provider), change: undefined });
    this.#changedCount++;
  }

  leave(): void {
    this.#contexts.pop();
    if (this.#changes.pop() !== undefined) this.#changedCount--;
  }

  /** The contexts that the fiber reads and whose providers changed in this commit. */
  explain(fiber: Fiber, reasons: ReasonTable): number {
    if (this.#changedCount === 0) return 0;
    const first = fiber.dependencies?.firstContext ?? null;
    let bits = 0;
    for (let read = first; first !== null && read !== null; read = read.next) {
      const index = this.#contexts.lastIndexOf(read.context);
      const value = index === -1 ? undefined : this.#changes[index];
      if (value === undefined || isReadBefore(first, read)) continue;
      value.change ??= classifyChange(value.before, value.after);
      reasons.add('context', value.name, value.change, value.owner, value.before, value.after);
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
