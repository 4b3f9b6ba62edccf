import { readFileSync } from 'node:fs';
import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import type { Session } from '../../session/model.ts';
import { openPage, type TestPage, VERSIONS } from '../testing/page.ts';

const callsOf = (session: Session) =>
  session.handlerCalls.map(({ type, prop }) => `${session.types[type].name}.${prop}`);

/** Makes props whose handlers log their own calls. */
function createLog() {
  const calls: string[] = [];
  const on = (component: string, props: string) =>
    Object.fromEntries(props.split(' ').map((prop) => [prop, () => void calls.push(`${component}.${prop}`)]));
  return { calls, on };
}

function fire({ window }: TestPage, target: Element | null, type: string, init: MouseEventInit = {}) {
  target?.dispatchEvent(new window.MouseEvent(type, { bubbles: true, composed: true, ...init }));
}

const accessorsIn = ({ document }: TestPage) =>
  [...document.querySelectorAll('*')].flatMap((node) =>
    Object.keys(node).filter(
      (key) => key.startsWith('__react') && Object.getOwnPropertyDescriptor(node, key)?.get,
    ),
  );

const MATRIX = VERSIONS.flatMap((react) =>
  (['development', 'production'] as const).map((build) => ({ react, build })),
);

describe.each(MATRIX)('React $react, $build', (options) => {
  test('calls are recorded in the order that they have unrecorded, also across portals and roots', async () => {
    const page = openPage(options);
    const { h, document } = page;
    const { calls, on } = createLog();
    const ALL = 'onClickCapture onClick onMouseEnter onMouseLeave';
    const Menu = () =>
      page.ReactDOM.createPortal(h('button', { id: 'far', ...on('Menu', ALL) }), document.body);
    const Panel = () => h('section', on('Panel', ALL), h(Menu));
    const Inner = () => h('i', { id: 'inner', ...on('Inner', ALL) });
    const App = () => h('main', on('App', ALL), h(Panel), h('div', { id: 'nest' }));
    page.mount(h(App));
    page.mount(h(Inner), { container: document.querySelector('#nest') as Element });
    const far = document.querySelector('#far');
    const steps = async () => {
      await page.click('#far');
      await page.click('#inner');
      fire(page, document.body, 'mouseout', { relatedTarget: far });
      fire(page, far, 'mouseover');
      fire(page, far, 'mouseout', { relatedTarget: document.body });
    };

    await steps();
    const unrecorded = calls.splice(0);
    const session = await page.record(steps);

    expect(unrecorded.slice(0, 6).join(' ')).toBe(
      'App.onClickCapture Panel.onClickCapture Menu.onClickCapture Menu.onClick Panel.onClick App.onClick',
    );
    expect(unrecorded).toEqual(expect.arrayContaining(['Panel.onMouseEnter', 'Panel.onMouseLeave']));
    expect(calls).toEqual(unrecorded);
    expect(callsOf(session)).toEqual(unrecorded);
  });

  test('a handler has its own time, and components see the props that they were given', async () => {
    const page = openPage(options);
    const { h, React } = page;
    const seen: unknown[] = [];
    const Button = React.memo(function Button(props: { onClick(): void }) {
      seen.push(props.onClick);
      return h('button', { id: 'go', onClick: props.onClick }, 'Go');
    });
    function App() {
      const [count, setCount] = React.useState(0);
      const onClick = React.useCallback(() => {
        page.spend(30);
        setCount((last) => last + 1);
      }, []);
      page.spend(5);
      return h('div', { title: String(count), onClick: () => page.spend(2) }, h(Button, { onClick }));
    }
    page.mount(h(App));

    const session = await page.record(async () => {
      await page.click('#go');
      await page.click('#go');
    });

    expect(seen).toHaveLength(1);
    expect(callsOf(session)).toEqual(['Button.onClick', 'App.onClick', 'Button.onClick', 'App.onClick']);
    expect(session.handlerCalls.map(({ duration }) => duration)).toEqual([30, 2, 30, 2]);
    expect(session.handlerCalls[0].target).toBe('button#go');
    expect(page.document.querySelector('[title]')?.getAttribute('title')).toBe('2');
  });

  test('a handler that was passed down names the component that wrote it', async () => {
    const page = openPage(options);
    const { h, React } = page;
    const Base = ({ id, onPress }: { id: string; onPress(): void }) => h('button', { id, onClick: onPress });
    const Button = React.memo(({ id, onClick }: { id: string; onClick(): void }) =>
      h(Base, { id, onPress: onClick }),
    );
    const Card = ({ children }: { children?: ReactNode }) => h('div', null, children);
    function Checkout() {
      const [count, setCount] = React.useState(0);
      const onClick = () => setCount(count + 1);
      return h('main', { onClick() {} }, h(Card, null, h(Button, { id: 'pay', onClick })));
    }
    page.mount(h(Card, null, h(Checkout)));

    const { handlerCalls, types } = await page.record(async () => {
      for (let click = 0; click < 3; click++) await page.click('#pay');
    });

    const named = handlerCalls.map(({ type, owner = -1 }) => `${types[type].name} ${types[owner]?.name}`);
    expect(named).toEqual(Array(3).fill(['Base Checkout', 'Checkout undefined']).flat());
  });

  test('a handler that throws, stops the event or unmounts itself does so as before', async () => {
    const page = openPage(options);
    const { h, React } = page;
    const { calls, on } = createLog();
    const error = new Error('of the app');
    page.window.addEventListener('error', (event) => page.errors.push(event.error));
    function Box() {
      const [shown, setShown] = React.useState(true);
      const fail = () => {
        page.spend(3);
        throw error;
      };
      return h(
        'div',
        on('Box', 'onClick'),
        h('button', { id: 'fail', onClick: fail }),
        h('button', { id: 'halt', onClick: (event: Event) => event.stopPropagation() }),
        h('button', { id: 'off', disabled: true, ...on('Never', 'onClick') }),
        shown && h('button', { id: 'hide', onClick: () => page.ReactDOM.flushSync(() => setShown(false)) }),
      );
    }
    page.mount(h(Box));

    const session = await page.record(async () => {
      for (const id of ['fail', 'halt', 'off', 'hide']) await page.click(`#${id}`);
    });

    expect(page.errors).toContain(error);
    expect(calls).toHaveLength(2);
    expect(session.handlerCalls.map(({ target }) => target).join(' ')).toBe(
      'button#fail div button#halt button#hide div',
    );
    expect(session.handlerCalls[0].duration).toBe(3);
  });
});

describe.each(VERSIONS)('React %s', (react) => {
  test('every handler that React has is timed', async () => {
    const types = readFileSync('node_modules/@types/react/index.d.ts', 'utf8');
    const props = [...new Set(types.match(/\bon[A-Z]\w+(?=\?: \w+EventHandler)/g))].join(' ');
    const events = new Set<string>();
    const page = openPage({ react, build: 'production' });
    const { h, window, document } = page;
    const { prototype } = window.EventTarget;
    const { addEventListener } = prototype;
    prototype.addEventListener = function (type, ...rest) {
      events.add(type);
      addEventListener.call(this, type, ...rest);
    };
    const { calls, on } = createLog();
    const tags = ['input', 'select', 'video', 'img', 'details', 'dialog', 'form'];
    const App = () => h('main', on('App', props), ...tags.map((tag) => h(tag, on('App', props))));
    page.mount(h(App));
    prototype.addEventListener = addEventListener;

    const session = await page.record(async () => {
      // jsdom has no animation events, so React listens there under WebKit's old names.
      for (const type of [...events].filter((name) => !name.startsWith('webkit'))) {
        for (const node of document.querySelectorAll('main > *')) {
          const event = new window.MouseEvent(type, { bubbles: true });
          node.dispatchEvent(Object.assign(event, { charCode: 32, data: 'a' }));
        }
        await page.settle();
      }
    });

    expect(new Set(calls).size).toBeGreaterThan(130);
    expect(callsOf(session)).toEqual(calls);
  });

  test('the next handler of one task is the one from the latest render', async () => {
    const page = openPage({ react });
    const { h, React } = page;
    const counts: number[] = [];
    function Counter() {
      const [count, setCount] = React.useState(0);
      const onClick = () => {
        counts.push(count);
        page.ReactDOM.flushSync(() => setCount(count + 1));
      };
      return h('button', { onClick });
    }
    page.mount(h(Counter));
    const button = page.document.querySelector('button');

    const session = await page.record(() => {
      for (let click = 0; click < 3; click++) button?.click();
    });
    button?.click();

    expect(counts).toEqual([0, 1, 2, 3]);
    expect(session.handlerCalls).toHaveLength(3);
  });

  test('stopping in the middle of an event leaves no accessor and no listener', async () => {
    const page = openPage({ react });
    const { h, window } = page;
    const { calls, on } = createLog();
    let during: string[] = [];
    const onClick = () => {
      during = accessorsIn(page);
      run.stop();
    };
    const App = () => h('div', on('App', 'onClick'), h('button', { onClick }));
    page.mount(h(App));
    const listening = new Set<string>();
    const { prototype } = window.EventTarget;
    const { addEventListener, removeEventListener } = prototype;
    const key = (target: unknown, type: string, options: unknown) =>
      `${target} ${type} ${options === true || Object(options).capture === true}`;
    prototype.addEventListener = function (type, listener, options) {
      if (Object(options).passive) listening.add(key(this, type, options));
      addEventListener.call(this, type, listener, options);
    };
    prototype.removeEventListener = function (type, listener, options) {
      listening.delete(key(this, type, options));
      removeEventListener.call(this, type, listener, options);
    };
    const run = page.start();
    expect(listening.size).toBeGreaterThan(80);

    page.document.querySelector('button')?.click();

    expect(during).toHaveLength(2);
    expect(accessorsIn(page)).toEqual([]);
    expect([...listening]).toEqual([]);
    expect(calls).toEqual(['App.onClick']);
  });
});

test.each(['open', 'closed'] as const)(
  'a root in a shadow tree that is %s, mounted before recording',
  async (mode) => {
    const page = openPage();
    const { calls, on } = createLog();
    const tree = page.document.body.appendChild(page.document.createElement('div')).attachShadow({ mode });
    const Widget = () => page.h('select', on('Widget', 'onClick onChange'));
    page.mount(page.h(Widget), { container: tree.appendChild(page.document.createElement('div')) });

    const session = await page.record(() => {
      fire(page, tree.querySelector('select'), 'change', { composed: false });
      fire(page, tree.querySelector('select'), 'click');
    });

    expect(calls).toEqual(['Widget.onChange', 'Widget.onClick']);
    expect(callsOf(session)).toEqual(calls);
  },
);

test('a root in the document of a frame', async () => {
  const page = openPage();
  const { calls, on } = createLog();
  const frame = page.document.body.appendChild(page.document.createElement('iframe'));
  const { body } = frame.contentDocument as Document;
  const Preview = () => page.h('button', on('Preview', 'onClick'));

  const session = await page.record(() => {
    page.mount(page.h(Preview), { container: body.appendChild(body.ownerDocument.createElement('div')) });
    body.querySelector('button')?.click();
  });

  expect(calls).toHaveLength(1);
  expect(callsOf(session)).toEqual(calls);
});

test('a portal into the document of a frame', async () => {
  const page = openPage();
  const { calls, on } = createLog();
  const frame = page.document.body.appendChild(page.document.createElement('iframe'));
  const { body } = frame.contentDocument as Document;
  const Editor = () => page.ReactDOM.createPortal(page.h('button', on('Editor', 'onClick')), body);

  const session = await page.record(() => {
    page.mount(page.h(Editor));
    page.window.dispatchEvent(new page.window.Event('blur'));
    body.querySelector('button')?.click();
  });

  expect(calls).toHaveLength(1);
  expect(callsOf(session)).toEqual(calls);
});
