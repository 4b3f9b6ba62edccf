import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import type { ReactBuild, ReactVersion } from '../../../e2e/support/react-versions.ts';

const compiled = new Map<string, ReturnType<typeof compileFunction>>();
const HOOK = '__REACT_DEVTOOLS_GLOBAL_HOOK__';

/** A `require` that loads a fresh copy of one version and build of React, and what uses it, into `globals`. */
export function createLoader(version: ReactVersion, build: ReactBuild, globals: Record<string, unknown>) {
  const suffix = version === '19' ? '' : `-${version}`;
  const renderer = Number.parseInt(version, 10) >= 19 ? 'react-dom/client' : 'react-dom';
  const profiling = { [renderer]: 'react-dom/profiling', 'scheduler/tracing': 'scheduler/tracing-profiling' };
  const process = { env: { NODE_ENV: build === 'development' ? build : 'production' } };
  const modules = new Map<string, { exports: unknown }>();
  const here = createRequire(import.meta.url);

  function resolve(name: string, from: string): string {
    const wanted = (build === 'profiling' && profiling[name]) || name;
    if (/^react(-dom)?(\/|$)/.test(wanted)) return here.resolve(wanted.replace(/^[^/]+/, `$&${suffix}`));
    const isOurs = wanted.startsWith('scheduler') && from === import.meta.url;
    return createRequire(isOurs ? here.resolve(`react-dom${suffix}`) : from).resolve(wanted);
  }

  // biome-ignore lint/suspicious/noExplicitAny: it loads any package
  function load(name: string, from = import.meta.url): any {
    const file = resolve(name, from);
    if (!file.startsWith('/')) return here(file);
    const known = modules.get(file);
    if (known) return known.exports;
    const module = { exports: {} };
    modules.set(file, module);
    const scope = {
      ...globals,
      [HOOK]: Reflect.get(globals.window as object, HOOK),
      module,
      exports: module.exports,
      require: (inner: string) => load(inner, file),
      process,
    };
    const run =
      compiled.get(file) ??
      compileFunction(`(function(){${readFileSync(file, 'utf8')}\n}).call(this)`, Object.keys(scope), {
        filename: file,
      });
    compiled.set(file, run);
    run.apply(module.exports, Object.values(scope));
    return module.exports;
  }
  return (name: string) => load(name);
}
