import { relative } from 'node:path';
import type { AtRule, Helpers, Node, Plugin } from 'postcss';
import { COMPILED_CONDITION, compileRule } from './compiled.ts';
import { MISPLACED, parseSheet } from './parse.ts';

function isWellPlaced({ parent }: Node): boolean {
  if (!parent || parent.type === 'root') return true;
  return /^(?:media|supports|layer)$/i.test((parent as AtRule).name ?? '') && isWellPlaced(parent);
}

function compile(node: AtRule, helpers: Helpers): void {
  const { source } = node;
  const warn = (message: string): void => void node.warn(helpers.result, message);
  if (!isWellPlaced(node)) {
    warn(`@${node.name} ${node.params} ${MISPLACED}`);
    node.remove();
    return;
  }
  // Relative, because it is shipped to browsers.
  const file = source?.input.file ? relative('.', source.input.file).replaceAll('\\', '/') : 'stylesheet';
  const { atRules, problems } = parseSheet(node.toString(), { file, line: source?.start?.line ?? 1 });
  for (const { message } of problems) warn(message);
  node.replaceWith(
    atRules.map(compileRule).map(({ selector, prop, value }) => {
      const rule = helpers.rule({ selector, source }).append({ prop, value, source });
      return helpers.atRule({ name: 'supports', params: COMPILED_CONDITION, source }).append(rule);
    }),
  );
}

/** Compiles `@toggle` and `@profile` to standard CSS that survives minifiers and CSS Modules. */
export default function renderProfiler(): Plugin {
  return {
    postcssPlugin: 'render-profiler',
    // Before the visitors of other plugins, and before CSS Modules rename anything.
    Once(root, helpers) {
      root.walkAtRules(/^(?:toggle|profile)$/i, (node) => compile(node, helpers));
    },
  };
}
renderProfiler.postcss = true as const;
