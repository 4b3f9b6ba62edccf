import type { AtRule, Condition } from './rules.ts';

/**
 * A compiled at-rule is a style rule, so that CSS Modules rename the classes in its selector. It stands in an
 * `@supports` that no browser passes, so that it styles nothing and yet stays in the CSSOM.
 */
export const COMPILED_CONDITION = '(render-profiler: rule)';
export const COMPILED_PREFIX = '--render-profiler-';

/** Leaves nothing that a minifier could rewrite or that needs an escape. */
function encode(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[a-z0-9]/i.test(character) ? character : `_${byte.toString(16).padStart(2, '0')}`;
  }).join('');
}

export function compileRule(rule: AtRule): { selector: string; prop: string; value: string } {
  return {
    // CSS Modules in their pure mode refuse a selector with no class.
    selector: rule.kind === 'toggle' ? rule.selector : '.render-profiler',
    // A property of its own, since minifiers merge rules.
    prop: `${COMPILED_PREFIX}${rule.kind}-${encode(`${rule.name} ${rule.file}`)}`,
    value: `"${encode(JSON.stringify({ ...rule, selector: undefined, conditions: undefined }))}"`,
  };
}

function decodeRules({ style, selectorText: selector }: CSSStyleRule, conditions: Condition[]): AtRule[] {
  return Array.from(style)
    .filter((prop) => prop.startsWith(COMPILED_PREFIX))
    .map((prop) => {
      const encoded = style.getPropertyValue(prop).trim().slice(1, -1);
      return { ...JSON.parse(decodeURIComponent(encoded.replaceAll('_', '%'))), selector, conditions };
    });
}

/** The compiled at-rules in a sheet, less those of its imports. Throws on one that is damaged. */
export function readCompiled(rules: CSSRuleList, conditions: Condition[] = []): AtRule[] {
  return Array.from(rules).flatMap((rule) => {
    if (rule instanceof CSSLayerBlockRule) return readCompiled(rule.cssRules, conditions);
    if (!(rule instanceof CSSMediaRule || rule instanceof CSSSupportsRule)) return [];
    const text = rule.conditionText;
    if (text.replaceAll(' ', '') === COMPILED_CONDITION.replaceAll(' ', '')) {
      return Array.from(rule.cssRules).flatMap((inner) =>
        inner instanceof CSSStyleRule ? decodeRules(inner, conditions) : [],
      );
    }
    const kind = rule instanceof CSSMediaRule ? 'media' : 'supports';
    return readCompiled(rule.cssRules, [...conditions, { kind, text }]);
  });
}
