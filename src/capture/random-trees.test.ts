import fc from 'fast-check';
import type * as ReactApi from 'react';
import { expect, test } from 'vitest';
import { rendersOf } from './testing/read-session.ts';
import { eachPage } from './testing/scenario.ts';

const KINDS = ['plain', 'memo', 'forwardRef', 'memoForwardRef', 'class', 'pure'] as const;
const WRAPPERS = ['none', 'div', 'fragment', 'provider', 'profiler', 'suspense'] as const;

interface Node {
  kind: (typeof KINDS)[number];
  wrapper: (typeof WRAPPERS)[number];
  readsContext: boolean;
  /** What its state does to its children. */
  effect: 'nothing' | 'prop' | 'reverse' | 'drop' | 'same-elements';
  children: Node[];
}
type Props = { node: Node; id: string; value: number };
type Inputs = { value: number; state: number; context: number };

function trees(depth: number): fc.Arbitrary<Node> {
  return fc.record({
    kind: fc.constantFrom(...KINDS),
    wrapper: fc.constantFrom(...WRAPPERS),
    readsContext: fc.boolean(),
    effect: fc.constantFrom('nothing', 'prop', 'reverse', 'drop', 'same-elements'),
    children: depth === 0 ? fc.constant([]) : fc.array(trees(depth - 1), { minLength: 1, maxLength: 3 }),
  });
}

/** Each component logs its committed renders, with what it saw change. */
function createApp(React: typeof ReactApi) {
  const { createElement: h } = React;
  const Shared = React.createContext(0);
  const log = { renders: [] as string[], profilers: [] as string[], unmounts: 0 };
  const bumps = new Map<string, () => void>();
  const keptElements = new WeakMap<Node, ReactApi.ReactElement[]>();

  function committed(id: string, before: Inputs | undefined, after: Inputs) {
    const changed = (key: keyof Inputs, cause: string) => (before?.[key] === after[key] ? [] : [cause]);
    const causes = [
      ...changed('value', 'props'),
      ...changed('state', 'state'),
      ...changed('context', 'context'),
    ];
    log.renders.push(`${id} ${before ? causes.join() || 'parent' : 'mount'}`);
  }
  function removed(id: string) {
    bumps.delete(id);
    log.unmounts++;
  }
  function body({ node, id }: Props, state: number) {
    const value = node.effect === 'prop' ? state : 0;
    let children: ReactApi.ReactElement[] = node.children.map((child, index) =>
      element(child, `${id}.${index}`, value),
    );
    if (node.effect === 'reverse' && state % 2) children.reverse();
    if (node.effect === 'drop' && state % 2) children.shift();
    if (node.effect === 'same-elements') {
      children = keptElements.get(node) ?? children;
      keptElements.set(node, children);
    }
    const onRender = (name: string, phase: string) => void log.profilers.push(`${name} ${phase}`);
    return {
      none: children,
      div: h('div', null, children),
      fragment: h(React.Fragment, null, 'text', children),
      provider: h(Shared.Provider, { value: state }, children),
      profiler: h(React.Profiler, { id, onRender }, children),
      suspense: h(React.Suspense, { fallback: null }, children),
    }[node.wrapper];
  }
  function useNode(props: Props) {
    const { id, value, node } = props;
    const [state, setState] = React.useState(0);
    // biome-ignore lint/correctness/useHookAtTopLevel: a node never changes
    const inputs = { value, state, context: node.readsContext ? React.useContext(Shared) : 0 };
    const last = React.useRef<Inputs>(undefined);
    React.useLayoutEffect(() => {
      committed(id, last.current, inputs);
      last.current = inputs;
      bumps.set(id, () => setState((count) => count + 1));
    });
    React.useLayoutEffect(() => () => removed(id), [id]);
    return body(props, state);
  }
  const classOf = (Base: typeof React.Component, readsContext: boolean) =>
    class extends Base<Props, { count: number }> {
      static override contextType = readsContext ? Shared : undefined;
      override state = { count: 0 };
      last: Inputs | undefined;
      override componentDidMount() {
        bumps.set(this.props.id, () => this.setState(({ count }) => ({ count: count + 1 })));
        this.componentDidUpdate();
      }
      override componentDidUpdate() {
        const context = readsContext ? (this.context as number) : 0;
        const inputs = { value: this.props.value, state: this.state.count, context };
        committed(this.props.id, this.last, inputs);
        this.last = inputs;
      }
      override componentWillUnmount() {
        removed(this.props.id);
      }
      override render() {
        return body(this.props, this.state.count);
      }
    };
  const forwarding = () => React.forwardRef((props: Props, _ref) => useNode(props));
  const [others, readers] = [false, true].map((readsContext) => ({
    plain: useNode,
    memo: React.memo(useNode),
    forwardRef: forwarding(),
    memoForwardRef: React.memo(forwarding()),
    class: classOf(React.Component, readsContext),
    pure: classOf(React.PureComponent as typeof React.Component, readsContext),
  }));
  function element(node: Node, id: string, value: number): ReactApi.ReactElement {
    return h((node.readsContext ? readers : others)[node.kind] as ReactApi.FC<Props>, {
      key: id,
      id,
      node,
      value,
    });
  }
  return { element, log, bumps };
}

const batches = fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 8 });

test.each(eachPage(undefined, ['profiling', 'production']))(
  "React $react, $build: random trees and updates give the app's own renders and causes",
  async ({ open, build }) => {
    const page = open();
    const property = fc.asyncProperty(trees(3), batches, async (tree, updates) => {
      const { element, log, bumps } = createApp(page.React);
      const session = await page.record(async () => {
        const root = page.mount(element(tree, 'n', 0));
        for (const batch of updates) {
          const mounted = [...bumps.values()];
          await page.act(() => batch.map((pick) => mounted[pick % mounted.length]()));
        }
        root.unmount();
        root.container.remove();
      });
      const recorded = rendersOf(session).map(({ key, causes }) => `${key} ${causes.join()}`);
      expect(recorded.sort()).toEqual(log.renders.sort());
      expect(session.unmounts).toHaveLength(log.unmounts);
      if (build === 'production') return;
      expect(session.profilerCalls.map(({ id, phase }) => `${id} ${phase}`)).toEqual(log.profilers);
    });
    await fc.assert(property, { seed: 7, numRuns: 12 });
  },
);
