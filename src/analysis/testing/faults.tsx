/** @jsxRuntime classic @jsx tools.h */
import type { ReactElement, ReactNode } from 'react';
import type { Finding } from '../findings/finding.ts';
import type { Tools } from './app.ts';

/** An app with one fault, which `fixed` mends as the finding advises. */
export interface Fault {
  finding: Partial<Finding>;
  app(tools: Tools, fixed: boolean): ReactElement;
}

type Props = Record<string, unknown> & { children?: ReactNode };

const IDS = [1, 2, 3, 4];
const noop = () => {};

function leaves(tools: Tools) {
  const { React, work } = tools;
  function Label() {
    work(0.1);
    return <i />;
  }
  function Item(_props: Props) {
    work(0.2);
    return <Label />;
  }
  const Row = React.memo(function Row(_props: Props) {
    work();
    return <Label />;
  });
  return { Label, Item, Row };
}

export const FAULTS: Record<string, Fault> = {
  'an inline callback into memo': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'onPick', owner: 'List' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      function List() {
        useStep();
        return IDS.map((id) => <Row key={id} onPick={fixed ? noop : () => {}} />);
      }
      return <List />;
    },
  },

  'an equal object into rows, one of which really changes': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'style', owner: 'List' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      const style = { margin: 0 };
      function List() {
        const step = useStep();
        return IDS.map((id) => <Row key={id} active={id === step} style={fixed ? style : { ...style }} />);
      }
      return <List />;
    },
  },

  'a callback handed down through another component': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'onPick', owner: 'Page' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      function List({ onPick }: Props) {
        return IDS.map((id) => <Row key={id} onPick={onPick} />);
      }
      function Page() {
        return <List step={useStep()} onPick={fixed ? noop : () => {}} />;
      }
      return <Page />;
    },
  },

  'a callback into a row that stands inside wrappers': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'onPick', owner: 'Page' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      const Box = ({ children }: Props) => <div>{children}</div>;
      const Card = ({ children }: Props) => <Box>{children}</Box>;
      function Page() {
        useStep();
        return (
          <Card>
            <Row onPick={fixed ? noop : () => {}} />
          </Card>
        );
      }
      return <Page />;
    },
  },

  'a callback into a row that is passed in a slot': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'onPick', owner: 'Page' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      const Layout = ({ side }: { side: ReactNode }) => <aside>{side}</aside>;
      function Page() {
        useStep();
        return <Layout side={<Row onPick={fixed ? noop : () => {}} />} />;
      }
      return <Page />;
    },
  },

  'a callback made by a wrapper that also takes children': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'onClose', owner: 'Dialog' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      const Dialog = ({ children }: Props) => (
        <div>
          <Row onClose={fixed ? noop : () => {}} />
          {children}
        </div>
      );
      function Page() {
        return (
          <Dialog>
            <b>{useStep()}</b>
          </Dialog>
        );
      }
      return <Page />;
    },
  },

  'an object written inside a render prop': {
    finding: { kind: 'unstable-prop', component: 'Row', prop: 'style', owner: 'Page' },
    app(tools, fixed) {
      const { Row } = leaves(tools);
      const style = { margin: 0 };
      const Section = ({ children }: { children(): ReactElement }) => children();
      function Page() {
        tools.useStep();
        return <Section>{() => <Row style={fixed ? style : { ...style }} />}</Section>;
      }
      return <Page />;
    },
  },

  'an array into a PureComponent, from a class': {
    finding: { kind: 'unstable-prop', component: 'Table', prop: 'columns', owner: 'Report' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Label } = leaves(tools);
      class Table extends React.PureComponent<Props> {
        render() {
          work();
          return <Label />;
        }
      }
      class Report extends React.Component<Props> {
        columns = ['name'];
        render() {
          return <Table columns={fixed ? this.columns : ['name']} />;
        }
      }
      const Page = () => <Report step={useStep()} />;
      return <Page />;
    },
  },

  'a defeated memo above a child with state of its own': {
    finding: { kind: 'unstable-prop', component: 'Panel', prop: 'onClose', owner: 'Page' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Item } = leaves(tools);
      function Clock({ children }: Props) {
        work();
        return (
          <div>
            <Item step={useStep()} />
            {children}
          </div>
        );
      }
      const Panel = React.memo(function Panel(_props: Props) {
        work();
        return (
          <Clock>
            <Item />
          </Clock>
        );
      });
      function Page() {
        useStep();
        return <Panel onClose={fixed ? noop : () => {}} />;
      }
      return <Page />;
    },
  },

  'a defeated memo that provides a context': {
    finding: { kind: 'unstable-prop', component: 'Form', prop: 'onSubmit', owner: 'Page' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Label } = leaves(tools);
      const Submit = React.createContext({});
      const Field = React.memo(function Field() {
        React.useContext(Submit);
        work();
        return <Label />;
      });
      const Fields = React.memo(() => IDS.map((id) => <Field key={id} />));
      const Form = React.memo(function Form({ onSubmit }: Props) {
        work();
        return (
          <Submit.Provider value={React.useMemo(() => ({ onSubmit }), [onSubmit])}>
            <Fields />
          </Submit.Provider>
        );
      });
      function Page() {
        useStep();
        return <Form onSubmit={fixed ? noop : () => {}} />;
      }
      return <Page />;
    },
  },

  'a costly child of a parent with state': {
    finding: { kind: 'missing-memo', component: 'Chart', owner: 'Page' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Item } = leaves(tools);
      function Chart(_props: Props) {
        work(6);
        return IDS.map((id) => <Item key={id} />);
      }
      const Shown = fixed ? React.memo(Chart) : Chart;
      function Page() {
        useStep();
        return <Shown title="Sales" />;
      }
      return <Page />;
    },
  },

  'a costly child that needs memo and a stable prop': {
    finding: { kind: 'missing-memo', component: 'Chart', prop: 'options', owner: 'Page' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Label } = leaves(tools);
      const options = { grid: true };
      function Chart(_props: Props) {
        work(6);
        return <Label />;
      }
      const Shown = fixed ? React.memo(Chart) : Chart;
      function Page() {
        useStep();
        return <Shown options={fixed ? options : { ...options }} />;
      }
      return <Page />;
    },
  },

  'an inline context value': {
    finding: { kind: 'unstable-context', context: 'Theme', owner: 'ThemeProvider', component: 'Themed' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Label } = leaves(tools);
      const theme = { accent: 'teal' };
      const Theme = Object.assign(React.createContext(theme), { displayName: 'Theme' });
      function Themed({ children }: Props) {
        React.useContext(Theme);
        work(0.2);
        return children ?? <Label />;
      }
      function ThemeProvider({ children }: Props) {
        useStep();
        return (
          <Theme.Provider value={fixed ? theme : { ...theme }}>
            {children}
            <Themed />
          </Theme.Provider>
        );
      }
      return (
        <ThemeProvider>
          <Themed />
          <Themed>
            <Themed />
          </Themed>
        </ThemeProvider>
      );
    },
  },

  'a context value that is read through a Consumer': {
    finding: { kind: 'unstable-context', context: 'Theme', owner: 'Page' },
    app(tools, fixed) {
      const { React, useStep } = tools;
      const { Item } = leaves(tools);
      const theme = { accent: 'teal' };
      const Theme = Object.assign(React.createContext(theme), { displayName: 'Theme' });
      const Themed = React.memo(() => (
        <Theme.Consumer>{({ accent }) => <Item accent={accent} />}</Theme.Consumer>
      ));
      function Page() {
        useStep();
        return (
          <Theme.Provider value={fixed ? theme : { ...theme }}>
            <Themed />
          </Theme.Provider>
        );
      }
      return <Page />;
    },
  },

  'a context value that the provider is handed': {
    finding: { kind: 'unstable-context', context: 'User', owner: 'Page' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const user = { name: 'guest' };
      const User = Object.assign(React.createContext(user), { displayName: 'User' });
      const Avatar = React.memo(function Avatar() {
        work();
        return <i>{React.useContext(User).name}</i>;
      });
      const UserProvider = (props: { user: typeof user; children: ReactNode }) => (
        <User.Provider value={props.user}>{props.children}</User.Provider>
      );
      function Page() {
        useStep();
        return (
          <UserProvider user={fixed ? user : { ...user }}>
            <Avatar />
          </UserProvider>
        );
      }
      return <Page />;
    },
  },

  'a component defined during render': {
    finding: { kind: 'remount', component: 'Field', owner: 'Form' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Item } = leaves(tools);
      const define = () =>
        React.memo(function Field() {
          work();
          return <Item />;
        });
      const Hoisted = define();
      function Form() {
        useStep();
        const Field = fixed ? Hoisted : define();
        return <Field />;
      }
      return <Form />;
    },
  },

  'keys made during render': {
    finding: { kind: 'remount', component: 'Row', owner: 'List' },
    app(tools, fixed) {
      const { useStep } = tools;
      const { Row } = leaves(tools);
      function List() {
        const step = useStep();
        return IDS.map((id) => <Row key={fixed ? id : `${id} ${step}`} id={id} />);
      }
      return <List />;
    },
  },

  'state that an effect derives': {
    finding: { kind: 'cascade', component: 'Totals' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Item } = leaves(tools);
      function Totals() {
        const count = useStep();
        const [double, setDouble] = React.useState(0);
        React.useEffect(() => {
          if (!fixed) setDouble(2 * count);
        }, [count]);
        work();
        return <Item value={fixed ? 2 * count : double} />;
      }
      return <Totals />;
    },
  },

  'a chain of layout effects': {
    finding: { kind: 'cascade', component: 'Totals' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Item, Row } = leaves(tools);
      function useCopy(value: number) {
        const [copy, setCopy] = React.useState(value);
        React.useLayoutEffect(() => {
          if (!fixed) setCopy(value);
        }, [value]);
        return fixed ? value : copy;
      }
      function Totals() {
        const total = useCopy(useCopy(useStep()));
        work();
        return [<Item key="item" />, <Row key="row" total={total} />];
      }
      return <Totals />;
    },
  },

  'effects in a parent and in its child': {
    finding: { kind: 'cascade', component: 'Order' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      function useCopy(value: number) {
        const [copy, setCopy] = React.useState(value);
        React.useEffect(() => {
          if (!fixed) setCopy(value);
        }, [value]);
        work(0.5);
        return fixed ? value : copy;
      }
      const Line = React.memo(function Line({ step }: { step: number }) {
        return <i>{useCopy(step)}</i>;
      });
      function Order() {
        const step = useStep();
        return [useCopy(step), <Line key="line" step={step} />];
      }
      return <Order />;
    },
  },

  'state set in componentDidUpdate': {
    finding: { kind: 'cascade', component: 'Mirror' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const { Item } = leaves(tools);
      class Mirror extends React.Component<{ value: number }, { copy: number }> {
        state = { copy: 0 };
        componentDidUpdate() {
          if (!fixed && this.state.copy !== this.props.value) this.setState({ copy: this.props.value });
        }
        render() {
          work();
          return <Item />;
        }
      }
      const Page = () => <Mirror value={useStep()} />;
      return <Page />;
    },
  },

  'an effect that sets the state of a provider': {
    finding: { kind: 'cascade', component: 'Store' },
    app(tools, fixed) {
      const { React, useStep, work } = tools;
      const Values = React.createContext([0, 0]);
      function Reader() {
        work();
        return <i>{React.useContext(Values).join()}</i>;
      }
      function Store({ children }: Props) {
        const step = useStep();
        const [copy, setCopy] = React.useState(0);
        React.useEffect(() => {
          if (!fixed) setCopy(step);
        }, [step]);
        work();
        return <Values.Provider value={[step, fixed ? step : copy]}>{children}</Values.Provider>;
      }
      return (
        <Store>
          <Reader />
        </Store>
      );
    },
  },
};
