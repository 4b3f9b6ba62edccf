import type { Session } from '../session/model.ts';

/** Enough for the whole recording and the last few brushed ranges. */
const RESULTS_KEPT = 4;

function keyOf(parameters: unknown[]): string {
  let count = parameters.length;
  while (count > 0 && parameters[count - 1] === undefined) count--;
  return count === 0 ? '' : JSON.stringify(parameters.slice(0, count));
}

/** The recent results of one analysis, dropped when their session grows. */
export class ResultCache<Result> {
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
