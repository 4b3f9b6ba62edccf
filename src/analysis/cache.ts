import type { Session } from '../session/model.ts';
import { runAtOnce, type Steps } from './slices.ts';

/** Enough for the whole recording and the last few brushed ranges. */
const RESULTS_KEPT = 4;

function keyOf(parameters: unknown[]): string {
  let count = parameters.length;
  while (count > 0 && parameters[count - 1] === undefined) count--;
  return count === 0 ? '' : JSON.stringify(parameters.slice(0, count));
}

/** The recent results of one analysis, dropped when their session grows. */
class ResultCache<Result> {
  readonly #bySession = new WeakMap<Session, { revision: number; results: Map<string, Result> }>();

  get(session: Session, parameters: unknown[]): Result | undefined {
    const results = this.#results(session);
    const key = keyOf(parameters);
    const result = results.get(key);
    if (result !== undefined && results.size > 1) {
      results.delete(key);
      results.set(key, result);
    }
    return result;
  }

  set(session: Session, parameters: unknown[], result: Result): Result {
    const results = this.#results(session);
    results.set(keyOf(parameters), result);
    for (const key of results.keys()) {
      if (results.size <= RESULTS_KEPT) break;
      results.delete(key);
    }
    return result;
  }

  #results(session: Session): Map<string, Result> {
    let entry = this.#bySession.get(session);
    if (entry?.revision !== session.revision) {
      entry = { revision: session.revision, results: new Map() };
      this.#bySession.set(session, entry);
    }
    return entry.results;
  }
}

/** Remembers an analysis by revision and parameters. Callers share results, so must not change them. */
export function cached<Parameters extends unknown[], Result>(
  analyse: (session: Session, ...parameters: Parameters) => Result,
): (session: Session, ...parameters: Parameters) => Result {
  const cache = new ResultCache<Result>();
  return (session, ...parameters) => {
    return cache.get(session, parameters) ?? cache.set(session, parameters, analyse(session, ...parameters));
  };
}

export interface SteppedAnalysis<Parameters extends unknown[], Result> {
  (session: Session, ...parameters: Parameters): Result;
  /** The same a step at a time. A session that grows meanwhile is analysed as it was at the start. */
  steps(session: Session, ...parameters: Parameters): Steps<Result>;
}

/** `cached`, for an analysis that is too long to run in one task of the panel. */
export function cachedSteps<Parameters extends unknown[], Result>(
  analyse: (session: Session, ...parameters: Parameters) => Steps<Result>,
): SteppedAnalysis<Parameters, Result> {
  const cache = new ResultCache<Result>();
  function* steps(session: Session, ...parameters: Parameters): Steps<Result> {
    const { revision } = session;
    const result = cache.get(session, parameters) ?? (yield* analyse(session, ...parameters));
    return session.revision === revision ? cache.set(session, parameters, result) : result;
  }
  const atOnce = (session: Session, ...parameters: Parameters): Result =>
    cache.get(session, parameters) ?? runAtOnce(steps(session, ...parameters));
  return Object.assign(atOnce, { steps });
}
