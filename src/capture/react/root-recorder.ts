import type { CommitRecord } from '../../session/records/commits.ts';
import { tidy } from '../events/clock.ts';
import type { ChunkWriter } from '../output/chunk-writer.ts';
import type { ProbeContext } from '../probe.ts';
import { recentEquals } from '../values/compare.ts';
import { untracked } from '../values/untracked.ts';
import type { BodyTimer } from './body-timer.ts';
import type { FiberRoot } from './fiber.ts';
import { watchAssignments } from './intercept.ts';
import { bracketPassiveEffects } from './passive-effects.ts';
import { callRecord, deriveCall, overhearOnRender } from './profilers.ts';
import { priorityName } from './versions.ts';
import { CommitWalk, type Removals, type WalkTools } from './walk.ts';

/** What the recorders of all roots share. */
export interface CommitContext {
  readonly writer: ChunkWriter;
  readonly removals: Removals;
  readonly guard: ProbeContext['guard'];
  now(): number;
  /** Takes the rows that a walk has just written, with the unmounts before it, as a new commit. */
  openCommit(root: number, walk: CommitWalk): CommitRecord;
  closeCommit(): void;
  wake(): void;
}

interface OpenCommit {
  record: CommitRecord;
  walk: CommitWalk;
  /** When React had changed the DOM, and how long we then held it up. */
  mutated: number;
  ownTime: number;
  /** Undefined where the commit was seen only after its layout effects. */
  restores: (() => void)[] | undefined;
}

const SYNC_LANES = 0b11;
const LEGACY_ROOT = 0;

/** The lanes with updates that wait. React 16 has none, so there it is 1 or 0. */
const pendingWork = (root: FiberRoot): number => root.pendingLanes ?? (root.firstPendingTime ? 1 : 0);

const tidyIfKnown = (time: number): number | undefined => (time >= 0 ? tidy(time) : undefined);

/** Records the commits of one root. It holds the root only while a commit or its effects are under way. */
export class RootRecorder {
  readonly #id: number;
  readonly #context: CommitContext;
  readonly #tools: WalkTools;
  readonly #bodies: BodyTimer | undefined;
  /** A render that began before the recording has bodies that nobody timed. */
  #missedBodies: boolean;
  #open: OpenCommit | undefined;
  /** The commit whose passive effects have not been written. */
  #awaitsPassive: number | undefined;
  #passiveStart = Number.NaN;
  #unbracket: (() => void) | undefined;
  /** React adds to a root's effect times until passive effects have run, which may take several commits. */
  #layoutSum = 0;
  #passiveSum = 0;
  /** The last commit left an urgent update behind, which React calls nested. */
  #isNested = false;
  /** The lanes that passive effects added to. */
  #passiveLanes = 0;

  constructor(id: number, context: CommitContext, tools: WalkTools, bodies: BodyTimer | undefined) {
    this.#id = id;
    this.#context = context;
    this.#tools = tools;
    this.#bodies = bodies;
    this.#missedBodies = false;
  }

  /** For a root that was at work before the recording began. */
  joinLate(root: FiberRoot): void {
    this.#missedBodies = pendingWork(root) !== 0;
    this.#layoutSum = root.effectDuration ?? 0;
    this.#passiveSum = root.passiveEffectDuration ?? 0;
  }

  /** React has changed the DOM and is about to run layout effects and call Profilers. */
  beforeLayout(root: FiberRoot): CommitRecord {
    if (this.#open) this.afterLayout(root, undefined);
    const open = this.#begin(root, true);
    open.ownTime = this.#context.now() - open.mutated;
    return open.record;
  }

  afterLayout(root: FiberRoot, priority: number | undefined): CommitRecord {
    const now = this.#context.now();
    const { record, walk, mutated, ownTime, restores } = this.#open ?? this.#begin(root, false);
    record.priority = priorityName(priority);
    const isSync = root.tag === LEGACY_ROOT || record.priority === 'Immediate';
    // Nothing marks the start of a commit. It follows the render at once, unless it waited for something.
    const renderEnd = Math.max(walk.renderEnd || 0, (record.renderStart ?? 0) + (record.renderDuration ?? 0));
    const followsRender =
      this.#tools.hasTimers && (isSync || mutated - renderEnd <= (record.renderDuration ?? 0));
    const latest = Math.min(mutated, now);
    const estimate = followsRender && record.renderStart !== undefined ? Math.min(renderEnd, latest) : latest;
    if (!restores || !this.#tools.hasTimers) {
      const called = walk.profilers.filter(({ isHidden }) => !isHidden || root.tag === LEGACY_ROOT);
      if (called.length > 0) record.profilers = called.map((visit) => deriveCall(visit, root, estimate));
    }
    record.time = tidy(record.profilers?.[0].commitTime ?? estimate);
    record.end = Math.max(record.time, tidy(now - ownTime));
    if (this.#tools.hasTimers && this.#tools.traits.timesEffects) {
      const sum = root.effectDuration ?? 0;
      record.layoutEffects = tidy(Math.max(0, sum - this.#layoutSum));
      this.#layoutSum = sum;
    }
    this.#isNested = (pendingWork(root) & ~(root.suspendedLanes ?? 0) & SYNC_LANES) !== 0;
    this.#awaitsPassive = record.id;
    this.#close();
    return record;
  }

  /** React 18 and later have run passive effects, and are about to set the root's sums to 0. */
  afterPassiveEffects(root: FiberRoot): void {
    this.#writePassiveSum(root);
    this.#layoutSum = 0;
    this.#passiveSum = 0;
  }

  stop(): void {
    this.#unbracket?.();
    this.#close();
  }

  #close(): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    for (const restore of open.restores ?? []) restore();
    this.#context.closeCommit();
  }

  #begin(root: FiberRoot, isBeforeLayout: boolean): OpenCommit {
    const context = this.#context;
    const { hasTimers, types } = this.#tools;
    const mutated = context.now();
    const top = root.current;
    const pending = isBeforeLayout ? pendingWork(root) : 0;
    this.#unbracket?.();
    this.#writePassiveSum(root);

    const bodies = this.#missedBodies || Number.isNaN(this.#bodies?.firstStart) ? undefined : this.#bodies;
    const walk = new CommitWalk(this.#tools, context.removals, bodies);
    types.epoch++;
    try {
      untracked(() => walk.run(top));
    } finally {
      recentEquals.clear();
    }
    const record = context.openCommit(this.#id, walk);
    const open: OpenCommit = {
      record,
      walk,
      mutated,
      ownTime: 0,
      restores: isBeforeLayout ? [] : undefined,
    };
    this.#open = open;
    record.time = tidy(mutated);
    if (hasTimers) {
      record.renderStart = tidyIfKnown(top.actualStartTime ?? -1);
      record.renderDuration = tidyIfKnown(top.actualDuration ?? -1);
    } else if (bodies) {
      record.renderStart = tidy(Number.isNaN(walk.bodyStart) ? bodies.firstStart : walk.bodyStart);
      record.renderDuration = tidy(walk.bodyTime);
    }
    if (this.#bodies) this.#bodies.firstStart = Number.NaN;
    this.#missedBodies = false;

    if (this.#isNested) record.trigger = 'layout-effect';
    else if (this.#passiveLanes & ~pending) record.trigger = 'passive-effect';
    this.#passiveLanes &= pending;
    if (hasTimers) this.#overhearProfilers(open);
    this.#watchPassiveEffects(root, walk, record.id);
    return open;
  }

  #overhearProfilers({ record, walk, restores }: OpenCommit): void {
    for (const visit of restores ? walk.profilers : []) {
      const hear = this.#context.guard((args: Parameters<typeof callRecord>[1]) => {
        record.profilers ??= [];
        record.profilers.push(callRecord(visit, args));
      });
      restores?.push(overhearOnRender(visit.fiber, hear));
    }
  }

  #watchPassiveEffects(
    root: FiberRoot,
    { firstWithEffects, lastWithEffects }: CommitWalk,
    commit: number,
  ): void {
    this.#passiveStart = Number.NaN;
    if (firstWithEffects === null || lastWithEffects === null) return;
    const { guard, now } = this.#context;
    const { hasTimers, traits } = this.#tools;
    let pending = -1;
    let wasUpdated = false;
    let unwatch: (() => void) | undefined;
    const onStart = guard(() => {
      pending = pendingWork(root);
      // An update in a lane that is pending already shows only as an assignment.
      if (pending !== 0)
        unwatch = watchAssignments(root, 'pendingLanes', () => {
          wasUpdated = true;
        });
      this.#passiveStart = now();
    });
    const onEnd = guard(() => {
      const end = now();
      this.#unbracket?.();
      if (pending === -1) return;
      this.#passiveLanes |= pendingWork(root) & ~pending || (wasUpdated ? pending & -pending : 0);
      if (!hasTimers || !traits.timesEffects) this.#writePassive(commit, end - this.#passiveStart);
    });
    const restore = bracketPassiveEffects(firstWithEffects, lastWithEffects, traits, onStart, onEnd);
    this.#unbracket = () => {
      this.#unbracket = undefined;
      unwatch?.();
      restore();
    };
  }

  #writePassiveSum(root: FiberRoot): void {
    if (!this.#tools.hasTimers || !this.#tools.traits.timesEffects) return;
    const sum = root.passiveEffectDuration ?? 0;
    const duration = sum - this.#passiveSum;
    this.#passiveSum = sum;
    if (this.#awaitsPassive !== undefined && (duration > 0 || this.#passiveStart >= 0)) {
      this.#writePassive(this.#awaitsPassive, Math.max(0, duration));
    }
  }

  #writePassive(commit: number, duration: number): void {
    const start = tidyIfKnown(this.#passiveStart);
    this.#context.writer.add('passiveEffects', { commit, start, duration: tidy(duration) });
    this.#awaitsPassive = undefined;
    this.#context.wake();
  }
}
