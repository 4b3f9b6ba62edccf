import { NONE, type Session } from '../../session/model.ts';
import type { ContextChange, PropChange } from '../../session/records/reasons.ts';
import { stateName } from '../describe-reason.ts';
import { code, countOf, listOf } from '../format.ts';
import { reasonAt } from '../owners.ts';
import { isIdentityOnly, isRenderProp } from '../reasons.ts';
import type { SubtreeSuspect } from './subtrees.ts';

const LATEST_REF =
  'a latest-ref callback (keep the newest function in a ref, and pass a stable one that calls it)';

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function namesOf(items: readonly { name: string }[]): string {
  return listOf(items.map(({ name }) => code(name)));
}

/** What changed in the owner as it made a new value, and so what a callback may be closing over. */
function changingInput(session: Session, ownerRow: number): string | undefined {
  const reason = reasonAt(session, ownerRow);
  if (reason?.state?.length) return stateName(reason.state[0]);
  const [prop, context] = [reason?.props, reason?.contexts].map((changes) =>
    changes?.find(({ change }) => !isIdentityOnly(change)),
  );
  return prop ? `prop ${code(prop.name)}` : context && `context ${code(context.name)}`;
}

/** A closure's variables cannot be seen, so the advice covers both cases unless the recording settles it. */
function callbackAdvice(
  session: Session,
  props: PropChange[],
  { ownerRow, ownerType }: SubtreeSuspect,
): string {
  const names = namesOf(props);
  const owner = ownerType === NONE ? undefined : session.types[ownerType];
  const where = owner ? ` in ${owner.name}` : '';
  if (owner?.compiled || props.every((prop) => 'memoized' in prop)) {
    const how = owner?.compiled ? 'React Compiler' : 'A hook';
    return `${how} already caches ${names}${where}, but it closes over values that change, so \`useCallback\` will not help. Use ${LATEST_REF}.`;
  }
  if (owner?.kind === 'class') {
    return `Make ${names} a method or field of ${owner.name} that reads \`this.props\` and \`this.state\` when called.`;
  }
  const input = changingInput(session, ownerRow);
  const changing = input ? `${input}, which changed in these commits` : 'anything that changes';
  return `Wrap ${names} in \`useCallback\`${where}. If it reads ${changing}, \`useCallback\` will not help: use ${LATEST_REF}.`;
}

/** How to keep a value that is equal each time. */
export function keepValueAdvice(session: Session, what: string, ownerType: number): string {
  const owner = ownerType === NONE ? undefined : session.types[ownerType];
  if (owner?.compiled) {
    return `React Compiler makes ${what} again whenever something that it is built from changes in ${owner.name}: build it only from values that stay the same.`;
  }
  if (owner?.kind === 'class') {
    return `Keep ${what} in a field or the state of ${owner.name}, and replace it only when its contents change.`;
  }
  return `Build ${what} with \`useMemo\`${owner ? ` in ${owner.name}` : ''}, or outside the component if it is constant.`;
}

export function stablePropsAdvice(session: Session, props: PropChange[], suspect: SubtreeSuspect): string {
  const renderers = props.filter(isRenderProp);
  const callbacks = props.filter((prop) => prop.change === 'same-function' && !isRenderProp(prop));
  const values = props.filter((prop) => prop.change !== 'same-function');
  return sentences(
    callbacks.length > 0 && callbackAdvice(session, callbacks, suspect),
    values.length > 0 && keepValueAdvice(session, namesOf(values), suspect.ownerType),
    renderers.length > 0 &&
      `Going by its name, ${namesOf(renderers)} is called while rendering, so it must change with what it reads: \`useCallback\` with those dependencies saves the renders in which they stayed the same.`,
  );
}

export function stableContextsAdvice(contexts: ContextChange[]): string | undefined {
  if (contexts.length === 0) return undefined;
  return `The value of ${namesOf(contexts)} is also new but equal, and must be made stable too.`;
}

/** Warns where skipping the render would leave the page stale. */
export function staleWarning(name: string, { productive }: SubtreeSuspect): string | undefined {
  if (productive === 0) return undefined;
  return `Take care: in ${countOf(productive, 'other render')}, not counted here, ${name} passed new values down though its inputs looked the same, so first make what it reads there a prop or state.`;
}
