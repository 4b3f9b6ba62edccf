import type { Chunk } from '../session/chunk.ts';
import type { CommitRecord } from '../session/records/commits.ts';
import type { CaptureOptions } from './api.ts';
import type { Fiber, FiberRoot } from './react/fiber.ts';

export type PageWindow = Window & typeof globalThis;

export type ProbeTable = 'interactions' | 'handlerCalls' | 'frames' | 'timings' | 'notices';
export type ProbeRecord<Table extends ProbeTable> = NonNullable<Chunk[Table]>[number];

/** What a recording lends to the code that watches something other than React's commits. */
export interface ProbeContext {
  readonly window: PageWindow;
  readonly options: CaptureOptions;
  /** When recording began, on the page's clock. */
  readonly start: number;
  /** Adds a record to the next chunk. The caller cuts long text, with `clip`. */
  emit<Table extends ProbeTable>(table: Table, record: ProbeRecord<Table>): void;
  /** The type id of the nearest component at or above this fiber. */
  typeIdOf(fiber: Fiber): number | undefined;
  /** The roots that are known so far. */
  roots(): FiberRoot[];
  /** Runs before buffered records are written. `last` is true when the recording is stopping. */
  beforeFlush(callback: (last: boolean) => void): void;
  /** Runs after each commit has been recorded. Its record is not written yet, so it can be added to. */
  onCommit(callback: (root: FiberRoot, record: CommitRecord) => void): void;
  /**
   * Makes a callback safe to hand to the page: a throw ends the recording with a notice, and once the
   * recording has ended it does nothing. Never put the app's own code inside it.
   */
  guard<Args extends unknown[], Result>(
    callback: (...args: Args) => Result,
  ): (...args: Args) => Result | undefined;
}

/** Starts watching, and returns the function that takes away all that it added to the page. */
export type Probe = (context: ProbeContext) => () => void;
