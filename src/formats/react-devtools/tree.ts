import { InputError } from '../../session/input-error.ts';
import type { Operation } from './operations.ts';
import type { DevtoolsRoot } from './schema.ts';

export interface TreeNode {
  id: number;
  /** React DevTools' element type. */
  type: number;
  /** With wrappers such as `Memo(…)`. */
  name?: string;
  key?: string;
  parent?: number;
  /** Rises from one sibling to the next. */
  order: number;
  base?: number;
}

export interface TreeChanges {
  added: Set<number>;
  removed: TreeNode[];
}

/** One root's tree, as React DevTools patches it from commit to commit. */
export class Tree {
  readonly nodes: Map<number, TreeNode> = new Map();
  #order = 0;

  constructor({ snapshots, initialTreeBaseDurations }: DevtoolsRoot) {
    const bases = new Map(initialTreeBaseDurations);
    for (const [id, { type, displayName, hocDisplayNames, compiledWithForget, key }] of snapshots) {
      const wrappers = [...(compiledWithForget ? ['Forget'] : []), ...(hocDisplayNames ?? [])];
      const name = displayName
        ? wrappers.reduceRight((inner, wrapper) => `${wrapper}(${inner})`, displayName)
        : undefined;
      this.nodes.set(id, {
        id,
        type,
        name,
        key: key?.toString(),
        order: 0,
        base: bases.get(id) ?? undefined,
      });
    }
    for (const [parent, { children }] of snapshots) {
      for (const id of children) Object.assign(this.nodes.get(id) ?? {}, { parent, order: this.#order++ });
    }
    // Walking to every node finds a cycle that no commit would reach.
    this.pathsTo([...this.nodes.values()]);
  }

  apply(operations: Operation[]): TreeChanges {
    const changes: TreeChanges = { added: new Set(), removed: [] };
    for (const operation of operations) {
      if (operation.kind === 'add') {
        const { kind, ...node } = operation;
        if (!this.nodes.has(node.id)) changes.added.add(node.id);
        this.nodes.set(node.id, { ...node, order: this.#order++ });
        continue;
      }
      for (const id of operation.kind === 'base' ? [operation.id] : operation.ids) {
        const node = this.nodes.get(id);
        if (!node) continue;
        if (operation.kind === 'base') node.base = operation.duration;
        else if (operation.kind === 'reorder') node.order = this.#order++;
        else if (this.nodes.delete(id)) changes.removed.push(node);
      }
    }
    return changes;
  }

  /** The given nodes and all above them, as each parent's children in order. The tops are under `undefined`. */
  pathsTo(targets: TreeNode[]): Map<TreeNode | undefined, TreeNode[]> {
    const children = new Map<TreeNode | undefined, TreeNode[]>();
    const reachedFrom = new Map<TreeNode, number>();
    for (const [walk, target] of targets.entries()) {
      let node: TreeNode | undefined = target;
      while (node && !reachedFrom.has(node)) {
        const parent: TreeNode | undefined = this.nodes.get(node.parent ?? -1);
        reachedFrom.set(node, walk);
        if (!children.has(parent)) children.set(parent, []);
        children.get(parent)?.push(node);
        node = parent;
      }
      if (node && reachedFrom.get(node) === walk) {
        throw new InputError(`element ${node.id} is its own ancestor, which makes a parent cycle`);
      }
    }
    for (const siblings of children.values()) siblings.sort((a, b) => a.order - b.order);
    return children;
  }
}
