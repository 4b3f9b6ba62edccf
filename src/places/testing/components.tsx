import { Component, forwardRef, memo, type ReactNode } from 'react';

export function Declared({ title }: { title: string }) {
  return <h1>{title}</h1>;
}

const Arrow = ({ count }: { count: number }) => <b>{count} ×</b>;

const Memoised = memo(({ label }: { label: string }) => <i>{label}</i>);

const NamedInside = memo(function Inner({ label }: { label: string }) {
  return <u>{label}</u>;
});

const Forwarded = forwardRef<HTMLInputElement, { onChange: () => void }>((props, ref) => (
  <input ref={ref} {...props} />
));

class Classic extends Component<{ children: ReactNode }> {
  render() {
    return <section>{this.props.children}</section>;
  }
}

const Generic = <Item,>({ items }: { items: Item[] }) => <ol>{items.length}</ol>;

const Typed: (props: { wide: boolean }) => ReactNode = (props) => <hr data-wide={props.wide} />;

const Labelled = () => <em>chosen by its author</em>;
Labelled.displayName = 'My.Label';

const TwinA = () => <br />;
const TwinB = () => <br />;

function makeNested() {
  const Nested = () => {
    console.debug('the minifier inlines this one, and drops its name');
    return <s />;
  };
  return Nested;
}

Object.assign(globalThis, {
  components: [
    Declared,
    Arrow,
    Memoised,
    NamedInside,
    Forwarded,
    Classic,
    Generic,
    Typed,
    Labelled,
    TwinA,
    TwinB,
    makeNested(),
  ],
  // A second use keeps the minifier from inlining them.
  again: [TwinA, TwinB, Arrow],
});
