import fc from 'fast-check';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { runApp, type Target, type Tools } from '../testing/app.ts';
import type { Finding } from './finding.ts';
import { findingsOf } from './index.ts';

const nodeArbitrary = fc.record({
  /** Picks its parent among the nodes before it. */
  parent: fc.nat(),
  memo: fc.boolean(),
  hasState: fc.constantFrom(false, false, false, true),
  /** What its parent gives it. */
  given: fc.constantFrom('nothing', 'nothing', 'callback', 'callback', 'step'),
  /** Its parent hands it to a wrapper that has state of its own. */
  wrapped: fc.constantFrom(false, false, false, true),
  provides: fc.constantFrom('nothing', 'nothing', 'equal', 'step'),
  reads: fc.boolean(),
});
type Node = typeof nodeArbitrary extends fc.Arbitrary<infer Value> ? Value : never;

const noop = () => {};
const EMPTY = { step: 0 };

function treeApp(nodes: Node[], fixes: readonly Finding[]) {
  const isFixed = (test: (finding: Finding) => unknown) => fixes.some(test);
  const parentOf = (index: number) => (index === 0 ? -1 : nodes[index].parent % index);
  const providerOf = (index: number): number => {
    const parent = parentOf(index);
    return parent === -1 || nodes[parent].provides !== 'nothing' ? parent : providerOf(parent);
  };

  return ({ React, h, work, useStep }: Tools) => {
    const contexts = nodes.map((_, index) =>
      Object.assign(React.createContext(EMPTY), { displayName: `C${index}` }),
    );
    function Wrapper({ children }: { children?: ReactNode }) {
      useStep();
      return children;
    }
    function childOf(index: number, step: number) {
      const { given, wrapped } = nodes[index];
      const isStable = isFixed(({ component, prop }) => component === `N${index}` && prop);
      const props = { nothing: {}, step: { step }, callback: { onPick: isStable ? noop : () => {} } }[given];
      return wrapped
        ? h(Wrapper, { key: index }, h(types[index], props))
        : h(types[index], { key: index, ...props });
    }
    const types = nodes.map((node, index) => {
      const useOwn = node.hasState || index === 0 ? useStep : () => 0;
      const read = (node.reads && contexts[providerOf(index)]) || undefined;
      const useRead = read ? () => React.useContext(read).step : () => 0;
      const children = [...nodes.keys()].filter((child) => parentOf(child) === index);
      const isStable = isFixed(({ context }) => context === `C${index}`);
      function Component({ step: given = 0 }) {
        const step = given + useOwn() + useRead();
        const value = React.useMemo(() => ({ step }), [step]);
        work(3);
        const elements = children.map((child) => childOf(child, step));
        if (node.provides === 'nothing') return elements;
        return h(
          contexts[index].Provider,
          { value: node.provides === 'step' ? value : isStable ? EMPTY : { ...EMPTY } },
          elements,
        );
      }
      Component.displayName = `N${index}`;
      const isMemo =
        node.memo || isFixed(({ kind, component }) => kind === 'missing-memo' && component === `N${index}`);
      return isMemo ? React.memo(Component) : Component;
    });
    return h(types[0]);
  };
}

test.each<Target>([
  ['17', 'development'],
  ['19', 'production'],
])('in random trees on React %s, %s, no promise is broken', async (...target) => {
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(nodeArbitrary, { minLength: 4, maxLength: 12 }), async (nodes) => {
      const run = (fixes: readonly Finding[]) => runApp(treeApp(nodes, fixes), { target, steps: 2 });
      const broken = await run([]);
      const findings = findingsOf(broken.session).filter(({ renders }) => renders > 0);
      const promised = findings.reduce((sum, { renders }) => sum + renders, 0);
      expect(broken.renders - (await run(findings)).renders).toBeGreaterThanOrEqual(promised);

      // These claim their renders first, so each holds by itself.
      const defects = findings.filter(
        ({ kind, context }) => kind === (context ? 'unstable-context' : 'unstable-prop'),
      );
      for (const finding of defects) {
        expect(broken.renders - (await run([finding])).renders, finding.id).toBe(finding.renders);
        checked++;
      }
    }),
    { seed: 7, numRuns: 40 },
  );
  expect(checked).toBeGreaterThan(8);
});
