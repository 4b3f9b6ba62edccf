import {
  BASE,
  DEPTH,
  INSTANCE,
  NOT_RENDERED,
  REASON,
  ROW_SIZE,
  type Rows,
  SELF,
  START,
  TOTAL,
  TYPE,
} from '../output/rows.ts';
import type { BodyTimer } from './body-timer.ts';
import type { Explainer } from './causes/explain.ts';
import { remountOf } from './causes/remounts.ts';
import type { ComponentTypes } from './component-types.ts';
import {
  CLASS_COMPONENT,
  CONTEXT_CONSUMER,
  CONTEXT_PROVIDER,
  didRender,
  type Fiber,
  flagsOf,
  HOST_COMPONENT,
  hasNewChildren,
  isComponent,
  OFFSCREEN,
  PROFILER,
  type Props,
  UPDATE_FLAG,
} from './fiber.ts';
import type { Instances } from './instances.ts';
import { type ProfilerVisit, profilerId } from './profilers.ts';
import type { Traits } from './versions.ts';

export interface WalkTools {
  rows: Rows;
  types: ComponentTypes;
  instances: Instances;
  explainer: Explainer;
  traits: Traits;
  /** Whether React's own timers run. */
  hasTimers: boolean;
}

export interface Removals {
  count: number;
  /** Where React clears them, the props that removed fibers with a key had. */
  props: Map<Fiber, Props>;
}

const NO_ROW = -1;

/** One pass over the fibers that a commit worked on. It writes a row for each render and each ancestor of one. */
export class CommitWalk {
  renders = 0;
  /** In the order in which React calls them. */
  readonly profilers: ProfilerVisit[] = [];
  firstWithEffects: Fiber | null = null;
  lastWithEffects: Fiber | null = null;
  /** The latest moment at which a component is known to have been rendering. */
  renderEnd = Number.NaN;
  /** When the first body of this commit began. Any before it belonged to a render that was thrown away. */
  bodyStart = Number.NaN;
  /** The sum of all body times. */
  bodyTime = 0;

  readonly #tools: WalkTools;
  readonly #removals: Removals;
  readonly #bodies: BodyTimer | undefined;
  /** The row of the component that the walk is in, and the rows above it. */
  #row = NO_ROW;
  readonly #rowsAbove: number[] = [];
  readonly #openProfilers: { id: string; renders: number; bodyTime: number; row: number }[] = [];
  readonly #firstRow: number;
  #hiddenDepth = 0;
  #remount = 0;
  #remountDepth = 0;

  constructor(tools: WalkTools, removals: Removals, bodies: BodyTimer | undefined) {
    this.#tools = tools;
    this.#removals = removals;
    this.#bodies = bodies;
    this.#firstRow = tools.rows.length * ROW_SIZE;
    if (bodies) this.renderEnd = bodies.firstStart;
  }

  run(top: Fiber): void {
    // `return` pointers may lead to the other copy of a parent, so the way back is kept here.
    const path: Fiber[] = [];
    /** For each fiber on the path, how far the search among its former children has come. */
    const formerChildren: (Fiber | null)[] = [];
    const hasRemovals = this.#removals.count > 0;
    let parent = top;
    let former = top.alternate?.child ?? null;
    let fiber = hasNewChildren(top) ? top.child : null;
    for (;;) {
      while (fiber !== null) {
        // Most fibers are leaves of the DOM, and reaching for their other copy is a wait for memory.
        if (fiber.child === null && fiber.tag === HOST_COMPONENT) {
          fiber = fiber.sibling;
          continue;
        }
        const previous = fiber.alternate;
        if (previous === null) {
          if (hasRemovals && parent.alternate !== null) {
            while (former !== null && former.index < fiber.index) former = former.sibling;
            this.#noteNewSubtree(fiber, former);
          }
        } else if (fiber.child === previous.child && !didRender(fiber) && fiber.tag !== PROFILER) {
          fiber = fiber.sibling;
          continue;
        }
        this.#enter(fiber);
        if (hasNewChildren(fiber)) {
          path.push(parent);
          if (hasRemovals) formerChildren.push(former);
          parent = fiber;
          former = previous === null ? null : previous.child;
          fiber = fiber.child;
        } else {
          this.#leave(fiber);
          fiber = fiber.sibling;
        }
      }
      if (parent === top) return;
      this.#leave(parent);
      fiber = parent.sibling;
      parent = path.pop() as Fiber;
      if (hasRemovals) former = formerChildren.pop() ?? null;
    }
  }

  #noteNewSubtree(fiber: Fiber, former: Fiber | null): void {
    this.#remountDepth = this.#rowsAbove.length;
    this.#remount = 0;
    if (former === null || former.index !== fiber.index) return;
    const props = former.memoizedProps ?? this.#removals.props.get(former);
    this.#remount = remountOf(fiber, former, props, this.#tools.types);
  }

  #enter(fiber: Fiber): void {
    if (isComponent(fiber)) {
      this.#openRow(fiber);
    } else if (fiber.tag === CONTEXT_PROVIDER) {
      this.#tools.explainer.providers.enter(fiber);
    } else if (fiber.tag === CONTEXT_CONSUMER) {
      this.#tools.explainer.providers.enterConsumer(fiber, this.#rowsAbove.length - 1);
    } else if (fiber.tag === PROFILER) {
      const row = this.#tools.rows.length * ROW_SIZE;
      this.#openProfilers.push({
        id: profilerId(fiber),
        renders: this.renders,
        bodyTime: this.bodyTime,
        row,
      });
    } else if (fiber.tag === OFFSCREEN && fiber.memoizedState !== null) {
      this.#hiddenDepth++;
    }
  }

  #leave(fiber: Fiber): void {
    if (isComponent(fiber)) this.#closeRow(fiber);
    else if (fiber.tag === CONTEXT_PROVIDER) this.#tools.explainer.providers.leave();
    else if (fiber.tag === CONTEXT_CONSUMER) this.#tools.explainer.providers.leaveConsumer(fiber);
    else if (fiber.tag === PROFILER) this.#closeProfiler(fiber);
    else if (fiber.tag === OFFSCREEN && fiber.memoizedState !== null) this.#hiddenDepth--;
  }

  #openRow(fiber: Fiber): void {
    const { rows, types, instances, explainer, hasTimers } = this.#tools;
    const row = rows.add();
    const { ids, times } = rows;
    const depth = this.#rowsAbove.length;
    const type = types.of(fiber);
    const previous = fiber.alternate;
    const rendered = didRender(fiber);
    this.#rowsAbove.push(this.#row);
    this.#row = row;
    const site = explainer.lineage.enter(fiber, type);
    ids[row + DEPTH] = depth;
    ids[row + TYPE] = type.id;
    if (rendered) {
      this.renders++;
      ids[row + INSTANCE] = instances.idOf(fiber, previous === null);
      ids[row + REASON] =
        previous === null
          ? explainer.mount(fiber, site, depth === this.#remountDepth ? this.#remount : 0)
          : explainer.update(fiber, previous, site);
    } else {
      ids[row + REASON] = NOT_RENDERED;
    }
    if (hasTimers) {
      const start = fiber.actualStartTime as number;
      const total = fiber.actualDuration as number;
      times[row + START] = start < 0 ? Number.NaN : start;
      times[row + TOTAL] = total;
      // Each row below takes its own total off this.
      times[row + SELF] = rendered ? total : 0;
      times[row + BASE] = fiber.treeBaseDuration as number;
      if (start + total > this.renderEnd || Number.isNaN(this.renderEnd)) this.renderEnd = start + total;
    } else {
      this.#writeBodyTime(fiber, row, rendered);
    }
  }

  #writeBodyTime(fiber: Fiber, row: number, rendered: boolean): void {
    const { times } = this.#tools.rows;
    const bodies = this.#bodies;
    if (bodies === undefined) {
      times.fill(Number.NaN, row, row + ROW_SIZE);
      return;
    }
    const pin = rendered ? bodies.pinOf(fiber) : undefined;
    if (rendered && fiber.tag !== CLASS_COMPONENT && Number.isNaN(this.bodyStart)) {
      this.bodyStart = pin?.start ?? bodies.firstStart;
      for (let above = this.#firstRow; above < row; above += ROW_SIZE) times[above + START] = this.bodyStart;
    }
    const duration = pin === undefined ? 0 : pin.duration;
    times[row + START] = pin === undefined ? this.renderEnd : pin.start;
    // Each row below adds its own total to this.
    times[row + TOTAL] = duration;
    times[row + SELF] = rendered && fiber.tag === CLASS_COMPONENT ? Number.NaN : duration;
    times[row + BASE] = Number.NaN;
    if (pin === undefined) return;
    this.renderEnd = pin.start + duration;
    this.bodyTime += duration;
  }

  #closeRow(fiber: Fiber): void {
    const { rows, instances, traits, hasTimers } = this.#tools;
    const { ids, times } = rows;
    const row = this.#row;
    const above = this.#rowsAbove.pop() as number;
    this.#row = above;
    this.#tools.explainer.lineage.leave();
    if (ids[row + REASON] === NOT_RENDERED) {
      if (row === (rows.length - 1) * ROW_SIZE) {
        rows.length--;
        return;
      }
      ids[row + INSTANCE] = instances.idOf(fiber, false);
    } else if (flagsOf(fiber) & traits.passiveFlag && this.#hiddenDepth === 0) {
      this.firstWithEffects ??= fiber;
      this.lastWithEffects = fiber;
    }
    if (above === NO_ROW) return;
    if (hasTimers) times[above + SELF] -= times[row + TOTAL];
    else times[above + TOTAL] += times[row + TOTAL];
  }

  #closeProfiler(fiber: Fiber): void {
    const opened = this.#openProfilers.pop();
    const parent = this.#openProfilers.at(-1)?.id;
    const isHidden = this.#hiddenDepth > 0;
    if (this.#tools.hasTimers) {
      if (flagsOf(fiber) & UPDATE_FLAG) this.profilers.push({ fiber, parent, isHidden, bodies: undefined });
    } else if (this.#bodies && opened && this.renders > opened.renders) {
      const duration = this.bodyTime - opened.bodyTime;
      const start = this.#tools.rows.times[opened.row + START];
      this.profilers.push({ fiber, parent, isHidden, bodies: { start, duration, base: duration } });
    }
  }
}
