import type { Reason, Session } from '../session/model.ts';
import type { Cause, Change, ContextChange, PropChange, StateChange } from '../session/records/reasons.ts';
import { code, listOf } from './format.ts';
import { isIdentityOnly } from './reasons.ts';

export const CAUSE_LABELS: Record<Cause, string> = {
  mount: 'Mount',
  props: 'Props',
  state: 'State',
  context: 'Context',
  store: 'Store',
  parent: 'Parent',
  forced: 'Forced',
  unknown: 'Unknown',
};

const CHANGES: Record<Change, string> = {
  value: 'changed',
  'same-function': 'is a new function',
  'equal-object': 'is an equal but new object',
  'equal-array': 'is an equal but new array',
  'equal-element': 'is an equal but new element',
  uncompared: 'is a new value that could not be compared',
};

/** For a cause that came with no details, as in an imported file. */
const BARE_CAUSES: Record<Cause, string> = {
  mount: 'it mounted',
  props: 'its props changed',
  state: 'its state changed',
  context: 'a context changed',
  store: 'an external store changed',
  parent: 'its parent rendered',
  forced: 'an update was forced',
  unknown: 'the cause is unknown',
};

const REMOUNTS = {
  type: 'it was mounted again, as its function is a new one',
  key: 'it was mounted again, as its key is a new one',
};

export interface ReasonLine {
  cause: Cause;
  /** A clause that can follow "because". */
  text: string;
  /** Nothing in it had a new value. */
  avoidable: boolean;
  /** Previews, where the recording holds them. */
  before?: string;
  after?: string;
}

export function describeProp({ name, change }: PropChange): string {
  return `${code(name)} ${CHANGES[change]}`;
}

/** Capture calls a context with no `displayName` this. */
const UNNAMED_CONTEXT = 'Context';

export function displayNameOf({ name }: ContextChange): string | undefined {
  return name === UNNAMED_CONTEXT ? undefined : name;
}

export function contextName(context: ContextChange): string {
  return displayNameOf(context) ? `context ${code(context.name)}` : 'an unnamed context';
}

function describeContext(context: ContextChange): string {
  return `${contextName(context)} ${CHANGES[context.change]}`;
}

function isStore({ hook }: StateChange): boolean {
  return hook === 'useSyncExternalStore';
}

/** `state 1`, `reducer 2`, `store 3` by the hook's position as written, or a class's key. */
export function stateName(state: StateChange): string {
  if (state.key !== undefined) return `state ${code(state.key)}`;
  const position = state.position === undefined ? '' : ` ${state.position}`;
  if (isStore(state)) return `external store${position}`;
  if (state.hook === 'useReducer') return `reducer state${position}`;
  return state.hook && state.hook !== 'useState' ? `${code(state.hook)} hook${position}` : `state${position}`;
}

/** One line for each thing that changed. */
export function describeReason(_session: Session, reason: Reason): ReasonLine[] {
  const skipsContexts = reason.state?.some((state) => state.skipsContexts);
  return linesOf(reason).map((line) =>
    skipsContexts && (line.cause === 'state' || line.cause === 'store')
      ? { ...line, text: `${line.text} (hooks are numbered without \`useContext\`)` }
      : line,
  );
}

/** All of a reason in one clause. */
export function reasonClause(_session: Session, reason: Reason): string {
  // Real changes come first, so that cutting the list short never makes a needed render look needless.
  const lines = linesOf(reason).sort((a, b) => Number(a.avoidable) - Number(b.avoidable));
  return (
    listOf(
      lines.map(({ text }) => text),
      3,
    ) || BARE_CAUSES.unknown
  );
}

function linesOf(reason: Reason): ReasonLine[] {
  return reason.causes.flatMap((cause): ReasonLine[] => {
    const lines = detailsOf(reason, cause);
    if (lines.length > 0) return lines;
    const remount = cause === 'mount' && reason.remount;
    const text = remount ? REMOUNTS[remount] : BARE_CAUSES[cause];
    return [{ cause, text, avoidable: cause === 'parent' || !!remount }];
  });
}

function detailsOf(reason: Reason, cause: Cause): ReasonLine[] {
  const line = ({ change, before, after }: Partial<PropChange>, text: string): ReasonLine => ({
    cause,
    text,
    avoidable: isIdentityOnly(change),
    before,
    after,
  });
  switch (cause) {
    case 'props':
      return (reason.props ?? []).map((prop) => line(prop, describeProp(prop)));
    case 'context':
      return (reason.contexts ?? []).map((context) => line(context, describeContext(context)));
    case 'state':
    case 'store':
      return (reason.state ?? [])
        .filter((state) => isStore(state) === (cause === 'store'))
        .map((state) => line(state, `its ${stateName(state)} ${CHANGES[state.change ?? 'value']}`));
    default:
      return [];
  }
}
