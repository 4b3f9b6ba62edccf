import { interactionDetail, interactionOfCommit } from '../../src/analysis/interactions.ts';
import { NONE, type Session } from '../../src/session/model.ts';
import { isFiltering, passesFilter } from '../store/commits.ts';
import type { Search } from '../store/search.ts';
import type { CommitFilter, Selection } from '../store/view.ts';
import { codeOf, indexOf, Kind, kindOf } from './box.ts';
import { isSlow, nameOf } from './looks.ts';
import { RowFilter } from './row-filter.ts';

/** More threads than this would hide the chart. */
const MOST_LINKS = 12;

function commitOf(session: Session, code: number): number {
  const kind = kindOf(code);
  if (kind === Kind.render) return session.renders.commit[indexOf(code)];
  if (kind === Kind.profilerCall) return session.profilerCalls[indexOf(code)].commit;
  return kind === Kind.renderPhase || kind === Kind.commitPhase || kind === Kind.effectsPhase
    ? indexOf(code)
    : NONE;
}

/** The boxes that the search and the commit filter both keep; undefined where neither is in use. */
export function matchesOf(
  session: Session,
  search: Search | undefined,
  filter: CommitFilter,
): RowFilter | undefined {
  const filtering = isFiltering(filter);
  if (!search && !filtering) return undefined;
  const names = new Map<string, boolean>();
  const isFound = (code: number): boolean => {
    if (!search) return true;
    if (kindOf(code) === Kind.render) return search.types[session.renders.type[indexOf(code)]] === 1;
    const name = nameOf(session, code);
    if (!names.has(name)) names.set(name, search.matches(name));
    return names.get(name) as boolean;
  };
  let last = { commit: NONE, passes: true };
  const isKept = (code: number): boolean => {
    const commit = commitOf(session, code);
    if (commit !== last.commit)
      last = { commit, passes: commit === NONE || passesFilter(session, filter, commit) };
    return last.passes;
  };
  return new RowFilter((code) => isFound(code) && (!filtering || isKept(code)));
}

const slowFilters = new WeakMap<Session, RowFilter>();

/** The boxes to mark as slow. What it has found outlasts a visit to another view. */
export function slowOf(session: Session): RowFilter {
  const filter = slowFilters.get(session) ?? new RowFilter((code) => isSlow(session, code));
  slowFilters.set(session, filter);
  return filter;
}

export function rendersOf({ renders }: Session, type: number): RowFilter {
  return new RowFilter(
    (code) =>
      kindOf(code) === Kind.render &&
      renders.type[indexOf(code)] === type &&
      renders.reason[indexOf(code)] !== NONE,
  );
}

/** The `@profile` measures of the elements that a commit made match, as indexes into `timings`. */
export function measuresOf({ timings }: Session, commit: number): number[] {
  const found: number[] = [];
  for (let index = 0; index < timings.length; index++) {
    if (timings[index].commit === commit && timings[index].kind === 'measure') found.push(index);
  }
  return found;
}

/** The codes of what caused a selection or followed from it. */
export function linksOf(session: Session, { kind, index }: Selection): number[] {
  const codes = (of: Kind, indexes: readonly number[]): number[] =>
    indexes.slice(0, MOST_LINKS).flatMap((each) => (each === NONE ? [] : codeOf(of, each)));
  if (kind === 'timing') return codes(Kind.commitPhase, [session.timings[index].commit ?? NONE]);
  if (kind === 'commit') {
    const cause = codes(Kind.interaction, [interactionOfCommit(session, index)]);
    return [...cause, ...codes(Kind.timing, measuresOf(session, index))];
  }
  if (kind !== 'interaction') return [];
  const { handlerCalls, commits, laterCommits } = interactionDetail(session, index);
  return [
    ...codes(Kind.handlerCall, handlerCalls),
    ...codes(Kind.renderPhase, [...commits, ...laterCommits]),
  ];
}
