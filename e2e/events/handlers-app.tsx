import { memo, useState } from 'react';
import { createPortal } from 'react-dom';
import { mount } from 'test-app/mount';

/** What the app sees for itself. */
const truth = { calls: [] as string[], slow: [] as number[], errors: [] as string[], memoRenders: 0 };
Object.assign(window, { truth });
window.addEventListener('error', (event) => {
  truth.errors.push(event.error.message);
  event.preventDefault();
});

/** Props whose handlers log their calls. */
function logged(component: string, props: string) {
  const entries = props.split(' ').map((prop) => [prop, () => truth.calls.push(`${component}.${prop}`)]);
  return Object.fromEntries(entries);
}

function spin(milliseconds: number) {
  const start = performance.now();
  while (performance.now() - start < milliseconds);
  return performance.now() - start;
}

function Slow() {
  const [clicks, setClicks] = useState(0);
  const onClick = () => {
    truth.calls.push('Slow.onClick');
    truth.slow.push(spin(120));
    setClicks(clicks + 1);
  };
  return (
    <button type="button" id="slow" onClick={onClick}>
      Slow {clicks}
    </button>
  );
}

const Steady = memo(function Steady(_: { onClick: unknown }) {
  truth.memoRenders++;
  return null;
});
const fieldHandlers = logged(
  'Field',
  'onFocus onBlur onKeyDown onKeyUpCapture onBeforeInput onSelect onClick',
);

function Field() {
  const [text, setText] = useState('');
  return (
    <form {...logged('Field', 'onInput')}>
      <input
        id="field"
        value={text}
        {...fieldHandlers}
        onChange={(event) => {
          truth.calls.push('Field.onChange');
          setText(event.target.value.toUpperCase());
        }}
      />
      <Steady onClick={fieldHandlers.onClick} />
    </form>
  );
}

function Menu() {
  return createPortal(
    <button type="button" id="portal" {...logged('Menu', 'onClickCapture onClick onMouseEnter onMouseLeave')}>
      In a portal
    </button>,
    document.body,
  );
}

function Thrower() {
  const onClick = () => {
    truth.calls.push('Thrower.onClick');
    throw new Error('thrown by the app');
  };
  return (
    <button type="button" id="throw" onClick={onClick}>
      Throw
    </button>
  );
}

function App() {
  return (
    <main {...logged('App', 'onClickCapture onClick onMouseEnter onMouseLeave onPointerDown')}>
      <Slow />
      <Field />
      <Menu />
      <Thrower />
    </main>
  );
}

function Shadowed() {
  const style = { width: '100%', height: 30 };
  return <input type="checkbox" style={style} {...logged('Shadowed', 'onClick onChange')} />;
}

mount(<App />);

const host = document.body.appendChild(document.createElement('div'));
host.id = 'shadow';
mount(<Shadowed />, host.attachShadow({ mode: 'closed' }).appendChild(document.createElement('div')));
