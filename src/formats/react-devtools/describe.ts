import type { ComponentTypeRecord } from '../../session/records/components.ts';
import type { Cause, ReasonRecord } from '../../session/records/reasons.ts';
import type { DevtoolsChanges } from './schema.ts';
import type { TreeNode } from './tree.ts';

export type ComponentType = Omit<ComponentTypeRecord, 'id'>;
export type Reason = Omit<ReasonRecord, 'id'>;

/** Stands for an element that has a time but is in no tree. */
export const UNKNOWN_TYPE = 0;
const MEMO_TYPE = 8;
const KINDS: Partial<Record<number, ComponentType['kind']>> = {
  [UNKNOWN_TYPE]: 'other',
  1: 'class',
  5: 'function',
  6: 'forward-ref',
  [MEMO_TYPE]: 'function',
};

export function clip(text: string): string {
  return text.slice(0, 200);
}

/** Undefined for what is no component: a DOM element, a context, a root. */
export function describeType({ type, name: wrapped = 'Anonymous' }: TreeNode): ComponentType | undefined {
  const kind = KINDS[type];
  if (!kind) return undefined;
  const wrappers: string[] = [];
  let name = clip(wrapped);
  for (;;) {
    const match = /^(Memo|ForwardRef|Forget)\((.+)\)$/s.exec(name);
    if (!match) break;
    wrappers.push(match[1]);
    name = match[2];
  }
  const memo = type === MEMO_TYPE || wrappers.includes('Memo') || undefined;
  return { name, kind, memo, compiled: wrappers.includes('Forget') || undefined };
}

/** React DevTools says which props differ, but not how. `byParent` is the cause when it lists nothing. */
export function describeReason(
  changes: DevtoolsChanges | undefined,
  added: boolean,
  byParent: boolean,
): Reason {
  if (changes ? changes.isFirstMount : added) return { causes: ['mount'] };
  if (!changes) return { causes: ['unknown'] };
  const props = changes.props?.map((name) => ({ name: clip(name), change: 'uncompared' as const })) ?? [];
  const state = changes.state?.map((key) => ({ key: clip(key) })) ?? [];
  const causes: Cause[] = [];
  if (props.length > 0) causes.push('props');
  if (state.length > 0 || changes.didHooksChange) causes.push('state');
  if (Array.isArray(changes.context) ? changes.context.length > 0 : changes.context) causes.push('context');
  return {
    causes: causes.length > 0 ? causes : [byParent ? 'parent' : 'unknown'],
    props: props.length > 0 ? props : undefined,
    state: state.length > 0 ? state : undefined,
  };
}
