import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'rolldown';

export const REACT_VERSIONS = ['16.9', '16', '17', '18', '19.0', '19'] as const;
export type ReactVersion = (typeof REACT_VERSIONS)[number];
export type ReactBuild = 'development' | 'profiling' | 'production';

const MOUNT = '\0test-app/mount';
const JSX_RUNTIME = '\0test-app/jsx-runtime';

/** Points `react`, `react-dom` and `scheduler` at one installed version, and supplies `test-app/mount`. */
export function reactVersionPlugin(version: ReactVersion, build: ReactBuild): Plugin {
  const major = Number.parseInt(version, 10);
  const suffix = version === '19' ? '' : `-${version}`;
  const here = fileURLToPath(import.meta.url);
  const reactDom = createRequire(here).resolve(`react-dom${suffix}`);
  // React 19 moved the renderer from `react-dom` to `react-dom/client`.
  const renderer = major >= 19 ? 'react-dom/client' : 'react-dom';
  const profilingEntries: Record<string, string> = {
    [renderer]: 'react-dom/profiling',
    'scheduler/tracing': 'scheduler/tracing-profiling',
  };

  return {
    name: 'react-version',
    resolveId: {
      filter: { id: /^(react|react-dom|scheduler|test-app)(\/|$)/ },
      handler(source) {
        if (source === 'test-app/mount') return MOUNT;
        if (source === 'react/jsx-runtime' && version === '16.9') return JSX_RUNTIME;
        const wanted = (build === 'profiling' && profilingEntries[source]) || source;
        if (wanted.startsWith('scheduler')) return this.resolve(wanted, reactDom);
        return this.resolve(wanted.replace(/^[^/]+/, `$&${suffix}`), here);
      },
    },
    load: {
      filter: { id: /test-app\// },
      handler(id) {
        if (id === MOUNT) return mountModule(major);
        return id === JSX_RUNTIME ? JSX_RUNTIME_MODULE : null;
      },
    },
  };
}

/** `mount(element, container = #root, { legacy })` gives `{ render, unmount }`, on the roots that `major` has. */
function mountModule(major: number): string {
  const legacyRoot = `{
    render: (element) => void ReactDOM.render(element, container),
    unmount: () => void ReactDOM.unmountComponentAtNode(container),
  }`;
  const root = {
    16: legacyRoot,
    17: legacyRoot,
    18: `legacy ? ${legacyRoot} : createRoot(container)`,
  }[major];
  return `
    import ReactDOM from 'react-dom';
    ${major >= 18 ? "import { createRoot } from 'react-dom/client';" : ''}
    export function mount(element, container = document.getElementById('root'), { legacy = false } = {}) {
      ${root ? '' : "if (legacy) throw new Error('React 19 has no legacy roots.');"}
      const root = ${root ?? 'createRoot(container)'};
      root.render(element);
      return root;
    }`;
}

// React 16.9 is older than the automatic JSX runtime.
const JSX_RUNTIME_MODULE = `
  import React from 'react';
  export const Fragment = React.Fragment;
  const keyed = (props, key) => (key === undefined ? props : { ...props, key });
  export const jsx = (type, props, key) => React.createElement(type, keyed(props, key));
  export const jsxs = (type, { children, ...props }, key) =>
    React.createElement(type, keyed(props, key), ...children);`;
