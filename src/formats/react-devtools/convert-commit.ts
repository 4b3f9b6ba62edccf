import { clip, describeReason, describeType, UNKNOWN_TYPE } from './describe.ts';
import type { Operation } from './operations.ts';
import type { DevtoolsCommit } from './schema.ts';
import type { ImportedCommit, Row } from './session-writer.ts';
import type { Tree, TreeNode } from './tree.ts';

export interface Conversion {
  /** Version 4 does not list every change of context, so an empty list proves nothing. */
  listsEveryChange: boolean;
  unknownElements: number;
  negativeTimes: number;
}

/** Sums of floating-point times can fall this far below 0 with nothing wrong. */
const ROUNDING_MS = 1e-6;

function usable(time: number | null | undefined): number | undefined {
  return typeof time === 'number' && time > -ROUNDING_MS ? Math.max(0, time) : undefined;
}

function toRows(commit: DevtoolsCommit, tree: Tree, added: Set<number>, conversion: Conversion): Row[] {
  const totals = new Map(commit.fiberActualDurations);
  const selves = new Map(commit.fiberSelfDurations);
  const changes = new Map(commit.changeDescriptions ?? []);
  const rendered = [...totals.keys()].map(
    (id): TreeNode => tree.nodes.get(id) ?? { id, type: UNKNOWN_TYPE, name: '(unknown)', order: id },
  );
  const children = tree.pathsTo(rendered.filter(describeType));
  const rows: Row[] = [];
  const stack: { node?: TreeNode; depth: number; underRender: boolean }[] = [
    { depth: 0, underRender: false },
  ];
  for (let next = stack.pop(); next; next = stack.pop()) {
    let { node, depth, underRender } = next;
    const type = node && describeType(node);
    if (node && type) {
      const { id } = node;
      const row: Row = {
        depth: depth++,
        type,
        instance: id,
        key: node.key && clip(node.key),
        base: node.base,
      };
      if (totals.has(id)) {
        row.reason = describeReason(
          changes.get(id),
          added.has(id),
          underRender && conversion.listsEveryChange,
        );
        row.total = usable(totals.get(id));
        row.self = usable(selves.get(id));
        if ((selves.get(id) ?? 0) <= -ROUNDING_MS) conversion.negativeTimes++;
        if (node.type === UNKNOWN_TYPE) conversion.unknownElements++;
      }
      underRender = totals.has(id);
      rows.push(row);
    }
    for (const child of children.get(node)?.reverse() ?? []) stack.push({ node: child, depth, underRender });
  }
  return rows;
}

/** Moves the tree on by one commit, and returns that commit as rows that stand alone. */
export function convertCommit(
  commit: DevtoolsCommit,
  operations: Operation[],
  tree: Tree,
  conversion: Conversion,
): Omit<ImportedCommit, 'root'> {
  const { added, removed } = tree.apply(operations);
  return {
    time: commit.timestamp,
    renderDuration: usable(commit.duration),
    layoutEffects: usable(commit.effectDuration),
    passiveEffects: usable(commit.passiveEffectDuration),
    priority: commit.priorityLevel ? clip(commit.priorityLevel) : undefined,
    rows: toRows(commit, tree, added, conversion),
    unmounts: removed.flatMap((node) => describeType(node) ?? []),
  };
}
