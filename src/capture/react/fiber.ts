export type Props = Record<string, unknown>;

/** The private fields of React's fibers that capture reads. Optional ones depend on version or build. */
export interface Fiber {
  tag: number;
  key: string | null;
  index: number;
  mode: number;
  elementType: unknown;
  type: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  ref: unknown;
  memoizedProps: Props;
  memoizedState: unknown;
  updateQueue: unknown;
  dependencies?: { firstContext: ContextDependency | null } | null;
  flags?: number;
  effectTag?: number;
  subtreeFlags?: number;
  lanes?: number;
  expirationTime?: number;
  actualDuration?: number;
  actualStartTime?: number;
  treeBaseDuration?: number;
  _debugOwner?: Fiber | null;
  _debugHookTypes?: string[] | null;
}

export interface ReactContext {
  displayName?: unknown;
  _context?: ReactContext;
}

export interface ContextDependency {
  context: ReactContext;
  memoizedValue?: unknown;
  next: ContextDependency | null;
}

export interface FiberRoot {
  current: Fiber;
  tag: number;
  containerInfo: unknown;
  pendingLanes?: number;
  suspendedLanes?: number;
  firstPendingTime?: number;
  effectDuration?: number;
  passiveEffectDuration?: number;
  memoizedInteractions?: Set<{ name: unknown }>;
}

/** What a renderer such as react-dom hands to the hook when it loads. */
export interface Renderer {
  version?: unknown;
  reconcilerVersion?: unknown;
  rendererPackageName?: unknown;
  bundleType?: unknown;
  currentDispatcherRef?: object | null;
}

/** Fiber tags, which have kept their numbers since React 16.6. */
const FUNCTION_COMPONENT = 0;
export const CLASS_COMPONENT = 1;
export const HOST_ROOT = 3;
export const HOST_COMPONENT = 5;
export const CONTEXT_CONSUMER = 9;
export const CONTEXT_PROVIDER = 10;
export const FORWARD_REF = 11;
export const PROFILER = 12;
export const MEMO_WRAPPER = 14;
export const SIMPLE_MEMO = 15;
export const OFFSCREEN = 22;

const PERFORMED_WORK = 1;
export const UPDATE_FLAG = 4;

const COMPONENT_TAGS =
  (1 << FUNCTION_COMPONENT) | (1 << CLASS_COMPONENT) | (1 << FORWARD_REF) | (1 << SIMPLE_MEMO);

/** Whether the fiber runs code of the app. A memo wrapper does not: the fiber below it does. */
export function isComponent(fiber: Fiber): boolean {
  return fiber.tag < 16 && ((COMPONENT_TAGS >> fiber.tag) & 1) === 1;
}

export function flagsOf(fiber: Fiber): number {
  return fiber.flags ?? fiber.effectTag ?? 0;
}

/** Only true to this commit on fibers reached through `hasNewChildren`; on others the flag is stale. */
export function didRender(fiber: Fiber): boolean {
  return (flagsOf(fiber) & PERFORMED_WORK) !== 0;
}

/** React marks an update on both copies of a fiber, and clears it only on the one that it renders. */
export function hadUpdate(previous: Fiber): boolean {
  return (previous.lanes ?? previous.expirationTime) !== 0;
}

/** Whether React went below this fiber in the commit that just happened. */
export function hasNewChildren(fiber: Fiber): boolean {
  return fiber.child !== null && (fiber.alternate === null || fiber.child !== fiber.alternate.child);
}

export function nearestComponent(from: Fiber | null): Fiber | null {
  let fiber = from;
  while (fiber !== null && !isComponent(fiber)) fiber = fiber.return;
  return fiber;
}

/** Visits `top` and what is below it, parents first. The visitor says whether to go below a fiber. */
export function visitFibers(top: Fiber, visit: (fiber: Fiber) => boolean): void {
  if (!visit(top)) return;
  // `return` pointers may lead to the other copy of a parent, so the way back is kept here.
  const pending: Fiber[] = [];
  let fiber: Fiber | null | undefined = top.child;
  while (fiber) {
    if (visit(fiber) && fiber.child !== null) {
      if (fiber.sibling !== null) pending.push(fiber.sibling);
      fiber = fiber.child;
    } else {
      fiber = fiber.sibling ?? pending.pop();
    }
  }
}
