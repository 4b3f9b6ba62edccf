import {
  type CSSToken,
  isTokenColon,
  isTokenDimension,
  isTokenIdent,
  isTokenString,
} from '@csstools/css-tokenizer';
import type { Profile, Toggle } from './rules.ts';
import { nameIn, significant, textOf } from './tokens.ts';

export type Descriptors = Partial<Pick<Toggle, 'selector'> & Pick<Profile, 'toggle' | 'endAt' | 'budget'>>;

interface Descriptor {
  expects: string;
  read(value: CSSToken[]): Descriptors | undefined;
}

const MILLISECONDS_IN = new Map([
  ['ms', 1],
  ['s', 1000],
]);

const TOGGLE = new Map<string, Descriptor>([
  // It only names the two states.
  ['values', { expects: 'the names of the states', read: (value) => (textOf(value) ? {} : undefined) }],
  [
    'activate-at',
    {
      expects: 'a selector',
      read(value) {
        // PostCSS takes a colon in a value for a missed semicolon, so a selector may be quoted.
        const selector = (isTokenString(significant(value)[0]) && nameIn(value)) || textOf(value);
        return selector ? { selector } : undefined;
      },
    },
  ],
]);

const PROFILE = new Map<string, Descriptor>([
  [
    'toggle-trigger',
    {
      expects: 'the name of a @toggle',
      read(value) {
        const toggle = nameIn(value);
        return toggle ? { toggle } : undefined;
      },
    },
  ],
  [
    'end-at',
    {
      expects: 'paint or inactive',
      read(value) {
        const endAt = nameIn(value)?.toLowerCase();
        return endAt === 'paint' || endAt === 'inactive' ? { endAt } : undefined;
      },
    },
  ],
  [
    'budget',
    {
      expects: 'a time such as 16ms',
      read(value) {
        const [time, extra] = significant(value);
        if (extra || !isTokenDimension(time)) return undefined;
        const budget = time[4].value * (MILLISECONDS_IN.get(time[4].unit.toLowerCase()) ?? Number.NaN);
        return budget >= 0 && Number.isFinite(budget) ? { budget } : undefined;
      },
    },
  ],
]);

/** What one declaration says, or a message that says what is wrong with it. */
export function readDescriptor(kind: 'toggle' | 'profile', tokens: CSSToken[]): Descriptors | string {
  const [first, colon] = significant(tokens);
  if (!isTokenIdent(first) || !isTokenColon(colon)) return `"${textOf(tokens)}" is not a descriptor`;
  const name = first[4].value.toLowerCase();
  const known = kind === 'toggle' ? TOGGLE : PROFILE;
  const descriptor = known.get(name);
  if (!descriptor) return `@${kind} has no descriptor ${name}; it takes ${[...known.keys()].join(', ')}`;
  const value = tokens.slice(tokens.indexOf(colon) + 1);
  return descriptor.read(value) ?? `${name} takes ${descriptor.expects}, not "${textOf(value)}"`;
}
