import { NONE, type Reason, type Session } from '../session/model.ts';
import { triggeringCommit } from './commits.ts';
import { reasonClause } from './describe-reason.ts';
import { code } from './format.ts';
import { handlerCallsOfCommit } from './interaction-join.ts';
import { interactionLabel, interactionOfCommit } from './interactions.ts';
import { ancestorOfType, elementOwner, propOwner, reasonAt } from './owners.ts';
import { isIdentityOnly } from './reasons.ts';

/** A longer sentence keeps its first links and its last. */
const MOST_LINKS = 5;

export interface WhyStep {
  /** Which of the session's tables `index` points into. */
  kind: 'render' | 'commit' | 'handler-call' | 'interaction';
  index: number;
  text: string;
}

export interface Explanation {
  sentence: string;
  /** From the render itself up to what set it off. */
  steps: WhyStep[];
}

export type Badge = 'memo' | 'compiled' | 'StrictMode';

export function badgesOf(session: Session, row: number): Badge[] {
  const { memo, compiled } = session.types[session.renders.type[row]];
  const badges: Badge[] = [];
  if (memo) badges.push('memo');
  if (compiled) badges.push('compiled');
  if (reasonAt(session, row)?.strictMode) badges.push('StrictMode');
  return badges;
}

/** Follows a render's cause upward, to the state that changed and the handler or effect that changed it. */
export function explainRender(session: Session, row: number): Explanation {
  const nameAt = (at: number): string => session.types[session.renders.type[at]].name;
  const steps: WhyStep[] = [];
  const links: string[] = [];
  let lead = '';
  for (let at = row, reason = reasonAt(session, at); reason; reason = reasonAt(session, at)) {
    const clause = reasonClause(session, reason);
    steps.push({ kind: 'render', index: at, text: `${nameAt(at)}: ${clause}` });
    const next = linkAbove(session, at, reason);
    if (at === row) links.push(`${nameAt(at)}, because ${clause}`);
    // A component that only rendered or mounted with its parent adds nothing between two others.
    else if (!next || lead !== 'under' || !(reason.causes.includes('parent') || isPlainMount(reason)))
      links.push(`${lead} ${nameAt(at)}, ${relativeClause(clause)}`);
    if (!next) break;
    ({ row: at, lead } = next);
  }
  if (steps.length === 0)
    return { sentence: `${nameAt(row)} did not render; something below it did.`, steps };
  if (links.length > MOST_LINKS) links.splice(MOST_LINKS - 2, links.length - MOST_LINKS + 1, '…');
  const origins = originsOf(session, steps[steps.length - 1].index);
  return {
    sentence: `${[...links, ...origins.slice(0, 1).map(({ phrase }) => phrase)].join(', ')}.`,
    steps: [...steps, ...origins.map(({ phrase, ...step }) => step)],
  };
}

function isPlainMount({ causes, remount }: Reason): boolean {
  return causes.includes('mount') && !remount;
}

function relativeClause(clause: string): string {
  if (clause.startsWith('its ')) return `whose ${clause.slice(4)}`;
  return clause.startsWith('it ') ? `which ${clause.slice(3)}` : `where ${clause}`;
}

/** The render above that led to this one. There is none where the component updated itself. */
function linkAbove(session: Session, row: number, reason: Reason): { row: number; lead: string } | undefined {
  const link = (above: number, lead: string): ReturnType<typeof linkAbove> =>
    reasonAt(session, above) && { row: above, lead };
  if (reason.causes.some((cause) => ['state', 'store', 'forced', 'unknown'].includes(cause)))
    return undefined;
  const changed = reason.props?.find(({ change }) => !isIdentityOnly(change));
  if (changed) return link(elementOwner(session, row), 'passed by');
  const context = reason.contexts?.find(({ change }) => !isIdentityOnly(change)) ?? reason.contexts?.[0];
  if (context) return link(ancestorOfType(session, row, context.owner), 'provided by');
  if (reason.props?.length) return link(propOwner(session, row, reason.props[0]), 'made by');
  return reason.causes.includes('context') ? undefined : link(elementOwner(session, row), 'under');
}

/** What set off the render at the top of a chain, nearest first. */
function originsOf(session: Session, row: number): (WhyStep & { phrase: string })[] {
  const commit = session.renders.commit[row];
  const origins: ReturnType<typeof originsOf> = [];
  const add = (kind: WhyStep['kind'], index: number, phrase: string): void => {
    if (index !== NONE)
      origins.push({ kind, index, phrase, text: phrase[0].toUpperCase() + phrase.slice(1) });
  };
  const effect = session.commits[commit].trigger === 'layout-effect' ? 'a layout effect' : 'an effect';
  add('commit', triggeringCommit(session, commit), `in ${effect} of the commit before`);
  const calls = handlerCallsOfCommit(session, commit);
  const own = calls.findLast((call) => {
    const { type, owner = type } = session.handlerCalls[call];
    return owner === session.renders.type[row];
  });
  const handler = own ?? calls.at(-1);
  if (handler !== undefined) {
    const { prop, target, type } = session.handlerCalls[handler];
    // Which handler set the state is not recorded, so among several it can only be said what came last.
    const isSure = own !== undefined || (calls.length === 1 && interactionOfCommit(session, commit) !== NONE);
    add(
      'handler-call',
      handler,
      `${isSure ? 'in' : 'after'} ${code(prop)} of ${target ?? session.types[type].name}`,
    );
  }
  const interaction = interactionOfCommit(session, commit);
  if (interaction !== NONE) {
    add('interaction', interaction, `after ${interactionLabel(session.interactions[interaction])}`);
  }
  return origins;
}
