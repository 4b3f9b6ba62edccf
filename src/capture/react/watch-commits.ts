import type { CommitRecord } from '../../session/records/commits.ts';
import type { RootRecord } from '../../session/records/source.ts';
import type { CaptureOptions } from '../api.ts';
import { clip } from '../clip.ts';
import type { PageHook } from '../hook/index.ts';
import type { ChunkWriter } from '../output/chunk-writer.ts';
import { ReasonTable } from '../output/reason-table.ts';
import type { PageWindow, ProbeContext } from '../probe.ts';
import { BodyTimer, watchDispatcher } from './body-timer.ts';
import { Explainer } from './causes/explain.ts';
import type { ComponentTypes } from './component-types.ts';
import { type Fiber, type FiberRoot, isComponent, PROFILER, visitFibers } from './fiber.ts';
import { findRoots } from './find-roots.ts';
import { FirstRenders } from './first-renders.ts';
import type { Instances } from './instances.ts';
import { watchAssignments } from './intercept.ts';
import { profilerId } from './profilers.ts';
import { type CommitContext, RootRecorder } from './root-recorder.ts';
import { isToolRoot } from './tool-roots.ts';
import { buildOf, isIdleCommit, type KnownRenderer, NEWEST_MAJOR, traitsOf } from './versions.ts';
import type { CommitWalk, Removals } from './walk.ts';

interface CommitHost {
  readonly window: PageWindow;
  readonly hook: PageHook;
  readonly options: CaptureOptions;
  readonly writer: ChunkWriter;
  readonly types: ComponentTypes;
  readonly instances: Instances;
  readonly guard: ProbeContext['guard'];
  now(): number;
  /** There is something to write. */
  wake(): void;
  /** A commit is about to remove its first fiber. */
  onRemoving(): void;
  /** React has changed the DOM. May come twice for a commit. */
  onMutated(commit: number): void;
  onCommitted(root: FiberRoot, record: CommitRecord): void;
}

interface WatchedRoot {
  recorder: RootRecorder;
  unwatch(): void;
}

function rootName({ containerInfo }: FiberRoot, id: number): string {
  const { nodeType, localName, id: elementId } = (containerInfo ?? {}) as Partial<Element>;
  if (nodeType === 9) return 'document';
  if (typeof elementId === 'string' && elementId !== '') return clip(`#${elementId}`);
  return typeof localName === 'string' ? clip(`${localName} (root ${id + 1})`) : `root ${id + 1}`;
}

/** Records the commits of every root of every renderer, from `start` to `stop`. */
export class CommitWatcher implements CommitContext {
  renders = 0;
  /** Commits whose records are not complete. One renderer can commit inside another's layout effect. */
  openCommits = 0;
  readonly writer: ChunkWriter;
  readonly guard: ProbeContext['guard'];
  readonly now: () => number;
  readonly wake: () => void;
  readonly removals: Removals = { count: 0, props: new Map() };

  readonly #host: CommitHost;
  readonly #reasons: ReasonTable;
  readonly #watched = new WeakMap<FiberRoot, WatchedRoot>();
  readonly #roots = new Set<WeakRef<FiberRoot>>();
  readonly #bodyTimers = new Map<KnownRenderer, { timer: BodyTimer; stop(): void }>();
  readonly #firstRenders = new Map<KnownRenderer, FirstRenders>();
  readonly #stops: (() => void)[] = [];
  #rootCount = 0;
  #commitCount = 0;
  #claimedRows = 0;
  #unmounted: number[] = [];

  constructor(host: CommitHost) {
    this.#host = host;
    this.writer = host.writer;
    this.guard = host.guard;
    this.now = host.now;
    this.wake = host.wake;
    this.#reasons = new ReasonTable(host.options.previews, (reason) => host.writer.add('reasons', reason));
  }

  start(): void {
    const { hook, guard } = this.#host;
    const renderers = hook.renderers();
    for (const renderer of renderers) this.#addRenderer(renderer);
    for (const { root, renderer } of hook.roots()) {
      this.#watch(root, renderer).recorder.joinLate(root);
      this.#listMounted(root.current);
    }
    const stopListening = hook.listen({
      renderer: guard((renderer) => this.#addRenderer(renderer)),
      root: guard((root, renderer) => void this.#watch(root, renderer)),
      commit: guard((root, renderer, priority) => {
        this.#firstRenders.get(renderer)?.watchNextRender(root.current.alternate?.child === null);
        if (isIdleCommit(root)) return;
        const record = this.#watch(root, renderer).recorder.afterLayout(root, priority);
        this.#host.onMutated(record.id);
        this.#host.onCommitted(root, record);
      }),
      passiveEffects: guard((root) => this.#watched.get(root)?.recorder.afterPassiveEffects(root)),
      unmount: guard((fiber) => this.#noteUnmount(fiber)),
    });
    this.#stops.push(stopListening);
  }

  /** The functions that together take away all that was added to React. */
  cleanups(): (() => void)[] {
    const watched = [...this.#roots].map((ref) => ref.deref()).map((root) => root && this.#watched.get(root));
    return [
      ...this.#stops,
      ...watched.flatMap((root) => (root ? [root.unwatch, () => root.recorder.stop()] : [])),
    ];
  }

  openCommit(root: number, walk: CommitWalk): CommitRecord {
    const { writer, removals } = this;
    if (writer.commits.length === 0) this.#claimedRows = 0;
    // Every field is named here, so that all commits have one shape.
    const record: CommitRecord = {
      id: this.#commitCount++,
      root,
      rows: writer.rows.length - this.#claimedRows,
      unmounts: this.#unmounted.length || undefined,
      time: 0,
      end: undefined,
      renderStart: undefined,
      renderDuration: undefined,
      layoutEffects: undefined,
      priority: undefined,
      trigger: undefined,
      scheduledAt: undefined,
      profilers: undefined,
    };
    this.#claimedRows = writer.rows.length;
    if (removals.count > 0) {
      for (const type of this.#unmounted) writer.unmounts.push(type);
      this.#unmounted = [];
      removals.count = 0;
      removals.props.clear();
    }
    writer.commits.push(record);
    this.renders += walk.renders;
    this.openCommits++;
    return record;
  }

  closeCommit(): void {
    this.openCommits--;
  }

  #noteUnmount(fiber: Fiber): void {
    if (this.removals.count++ === 0) this.#host.onRemoving();
    if (isComponent(fiber)) this.#unmounted.push(this.#host.types.of(fiber).id);
    // React 16 and 17 are about to clear the props, which tell a remount from a new item.
    if (fiber.subtreeFlags === undefined && fiber.key !== null)
      this.removals.props.set(fiber, fiber.memoizedProps);
  }

  #addRenderer(renderer: KnownRenderer): void {
    const {
      rendererName = 'A renderer',
      reactVersion = 'of an unknown version',
      supported,
      build,
    } = renderer.status;
    if (!supported || (renderer.major ?? 0) > NEWEST_MAJOR) {
      const problem = supported
        ? 'is newer than this profiler, so parts of the recording may be wrong or missing'
        : 'is not supported, so it was not recorded. React 16.9 or later is needed';
      this.writer.add('notices', { kind: 'note', message: `${rendererName} ${reactVersion} ${problem}.` });
      this.wake();
    }
    if (!supported) return;
    const hasBodyTimes = this.#host.options.bodyTimes && !!renderer.internals.currentDispatcherRef;
    if (hasBodyTimes && (build === 'production' || build === 'unknown')) {
      const timer = new BodyTimer(this.now);
      const stop = watchDispatcher(
        renderer,
        this.guard((dispatcher) => timer.onDispatcher(dispatcher)),
      );
      this.#bodyTimers.set(renderer, { timer, stop });
      this.#stops.push(stop);
    }
    const announcesRoots = build === 'development' && renderer.major !== 16;
    if (rendererName === 'react-dom' && !announcesRoots && build !== 'production') this.#awaitRoots(renderer);
  }

  #awaitRoots(renderer: KnownRenderer): void {
    const firstRenders = new FirstRenders(
      renderer,
      this.guard,
      () => findRoots(this.#host.window.document).filter((root) => !isToolRoot(root)),
      (root) => this.#watch(root, renderer),
    );
    firstRenders.watchNextRender(!this.#host.hook.roots().some((known) => known.renderer === renderer));
    this.#firstRenders.set(renderer, firstRenders);
    this.#stops.push(() => firstRenders.stop());
  }

  #watch(root: FiberRoot, renderer: KnownRenderer): WatchedRoot {
    const known = this.#watched.get(root);
    if (known) return known;
    const { types, instances, writer, guard } = this.#host;
    const id = this.#rootCount++;
    const build = buildOf(renderer, root);
    const hasTimers = build !== 'production';
    if (hasTimers) this.#bodyTimers.get(renderer)?.stop();
    const bodies = hasTimers ? undefined : this.#bodyTimers.get(renderer)?.timer;
    const times: RootRecord['times'] = hasTimers ? 'react' : bodies ? 'body' : 'none';
    const { rendererName, reactVersion } = renderer.status;
    const mode = root.tag === 0 ? 'legacy' : 'concurrent';
    const name = rootName(root, id);
    writer.add('roots', {
      id,
      name,
      renderer: renderer.index,
      rendererName,
      reactVersion,
      build,
      mode,
      times,
    });

    const traits = traitsOf(renderer, root);
    const explainer = new Explainer(this.#reasons, types, traits);
    const tools = { rows: writer.rows, types, instances, explainer, traits, hasTimers };
    const recorder = new RootRecorder(id, this, tools, bodies);
    // React makes the new tree current between changing the DOM and running layout effects.
    const onSwap = guard(() => {
      if (!isIdleCommit(root)) this.#host.onMutated(recorder.beforeLayout(root).id);
    });
    const watched = { recorder, unwatch: watchAssignments(root, 'current', onSwap) };
    this.#watched.set(root, watched);
    this.#roots.add(new WeakRef(root));
    return watched;
  }

  /** So that a budget can tell a component that never rendered from a misspelt name. */
  #listMounted(top: Fiber): void {
    const profilerIds = new Set<string>();
    visitFibers(top, (fiber) => {
      if (isComponent(fiber)) this.#host.types.of(fiber);
      else if (fiber.tag === PROFILER) profilerIds.add(profilerId(fiber));
      return true;
    });
    for (const id of profilerIds) this.writer.add('profilerIds', id);
  }
}
