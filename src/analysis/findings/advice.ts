import { type ComponentType, NONE, type Session } from '../../session/model.ts';
import type { Change, ContextChange, PropChange } from '../../session/records/reasons.ts';
import { contextName, stateName } from '../describe-reason.ts';
import { code, countOf, listOf } from '../format.ts';
import { entryOf } from '../groups.ts';
import { propOwner, reasonAt } from '../owners.ts';
import { isIdentityOnly } from '../reasons.ts';
import type { SubtreeSuspect } from './subtrees.ts';

const LATEST_REF = 'a latest-ref callback';
const LATEST_REF_RECIPE = 'keep the newest function in a ref, and pass a stable one that calls it';

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function typeAt(session: Session, row: number): ComponentType | undefined {
  return row === NONE ? undefined : session.types[session.renders.type[row]];
}

function inside(owner: ComponentType | undefined): string {
  return owner ? ` in ${owner.name}` : '';
}

/** What changed in the owner as it made a new value, and so what a callback may be closing over. */
function changingInput(session: Session, ownerRow: number): string | undefined {
  const reason = reasonAt(session, ownerRow);
  if (reason?.state?.length) return stateName(reason.state[0]);
  const prop = reason?.props?.find(({ change }) => !isIdentityOnly(change));
  const context = reason?.contexts?.find(({ change }) => !isIdentityOnly(change));
  return prop ? `prop ${code(prop.name)}` : context && contextName(context);
}

/** Advice for one prop, with a gap for its name, so that props which need the same can share a sentence. */
type Advice = (what: string) => string;

/** Props that the owner is itself given anew though equal. Caching on them is of no use. */
function unstableInputs(session: Session, ownerRow: number): string | undefined {
  const props = reasonAt(session, ownerRow)?.props?.filter(
    ({ name, change }) => name !== 'children' && isIdentityOnly(change),
  );
  return props?.length
    ? listOf(
        props.map(({ name }) => code(name)),
        3,
      )
    : undefined;
}

/** For a value that is cached already. */
function dependencyAdvice(session: Session, ownerRow: number): Advice {
  const owner = typeAt(session, ownerRow);
  const how = owner?.compiled ? 'React Compiler' : 'A hook';
  const inputs = unstableInputs(session, ownerRow);
  const hint = inputs ? ` ${owner?.name} is itself given ${inputs} anew, though equal.` : '';
  return (what) =>
    `${how} already caches ${what}${inside(owner)}, but a dependency changes while the result does not: make that dependency stable, or depend on less.${hint}`;
}

/** Where a closure's variables could not be told, the advice covers both cases. */
function callbackAdvice(session: Session, prop: PropChange, ownerRow: number): Advice {
  const owner = typeAt(session, ownerRow);
  const where = inside(owner);
  const isHandler = /^(on|handle|set)[A-Z]/.test(prop.name);
  // Hiding a change from a component that draws with the function would leave the page stale.
  const latestRef = isHandler ? LATEST_REF : `${LATEST_REF}, unless it is called while rendering`;
  const forAll = prop.inLoop
    ? ' A hook cannot stand in a loop, so make one function above the loop, which takes the item as an argument.'
    : '';
  const wrap = (what: string): string => `Wrap ${what} in \`useCallback\`${where}`;

  if (prop.closure === 'changing') {
    const reads = prop.reads ? code(prop.reads) : 'a value';
    return (what) =>
      `${what} reads ${reads}, which changes${where}, so \`useCallback\` will not help. Use ${latestRef}.${forAll}`;
  }
  if (prop.memoized) return dependencyAdvice(session, ownerRow);
  if (owner?.compiled) {
    return (what) =>
      `React Compiler makes ${what} again whenever what it reads${where} changes, so \`useCallback\` will not help. Use ${latestRef}.${forAll}`;
  }
  if (owner?.kind === 'class') {
    const unless = isHandler ? '' : ', unless it is called while rendering';
    return (what) =>
      `Make ${what} a method or field of ${owner.name} that reads \`this.props\` and \`this.state\` when called${unless}.`;
  }
  if (prop.closure === 'stable') return (what) => `${wrap(what)}: nothing that it reads changed.${forAll}`;
  const input = changingInput(session, ownerRow);
  const changing = input ? `${input}, which changed in these commits` : 'anything that changes';
  return (what) =>
    `${wrap(what)}. If it reads ${changing}, \`useCallback\` will not help: use ${latestRef}.${forAll}`;
}

/** How to keep a value that is equal each time. */
export function valueAdvice(
  session: Session,
  { change, memoized }: { change: Change; memoized?: true },
  ownerRow: number,
): Advice {
  const owner = typeAt(session, ownerRow);
  const where = inside(owner);
  const { causes = [], state: states = [] } = reasonAt(session, ownerRow) ?? {};
  if (
    owner?.kind === 'class' &&
    change === 'equal-object' &&
    causes.includes('state') &&
    states.length === 0
  ) {
    return (what) =>
      `${owner.name} calls \`setState\` with nothing new, which still replaces \`this.state\`, the likely source of ${what}. Skip that call, or pass on only the fields that are used.`;
  }
  if (states.length > 0 && states.every((state) => state.change === change)) {
    return (what) =>
      `Something replaces ${listOf(states.map(stateName), 3)}${where} with an equal value, which is the likely source of ${what}. Keep the old value when nothing in it differs, in the setter or the store's selector.`;
  }
  if (memoized || owner?.compiled) return dependencyAdvice(session, ownerRow);
  if (owner?.kind === 'class') {
    return (what) =>
      `Keep ${what} in a field or the state of ${owner.name}, and replace it only when its contents change.`;
  }
  const inputs = unstableInputs(session, ownerRow);
  const first = inputs
    ? ` ${owner?.name} is itself given ${inputs} anew, though equal: whatever it is built from must be stable first.`
    : '';
  return (what) =>
    `Build ${what} with \`useMemo\`${where}, or outside the component if it is constant.${first}`;
}

export function stablePropsAdvice(session: Session, props: PropChange[], suspect: SubtreeSuspect): string {
  const groups = new Map<string, { advice: Advice; names: string[] }>();
  for (const prop of props) {
    const advise = prop.change === 'same-function' ? callbackAdvice : valueAdvice;
    const advice = advise(session, prop, propOwner(session, suspect.row, prop));
    entryOf(groups, advice(''), () => ({ advice, names: [] })).names.push(code(prop.name));
  }
  const all = [...groups.values()].map(({ advice, names }) =>
    capitalised(advice(names.length > 1 ? `each of ${listOf(names)}` : names[0])),
  );
  return sentences(...all).replace(LATEST_REF, `${LATEST_REF} (${LATEST_REF_RECIPE})`);
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function stableContextsAdvice(contexts: ContextChange[]): string | undefined {
  if (contexts.length === 0) return undefined;
  return `The value of ${listOf(contexts.map(contextName))} is also new but equal, and must be made stable too.`;
}

/** Warns where skipping the render would leave the page stale. */
export function staleWarning(name: string, { productive }: SubtreeSuspect): string | undefined {
  if (productive === 0) return undefined;
  return `Take care: in ${countOf(productive, 'other render')}, not counted here, ${name} passed new values down though its inputs looked the same, so first make what it reads there a prop or state.`;
}
