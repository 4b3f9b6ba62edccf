/** From an `@media` or `@supports` round a rule, or from whatever brought in its sheet. */
export interface Condition {
  kind: 'media' | 'supports';
  text: string;
}

export interface Place {
  file: string;
  line: number;
}

interface Declared extends Place {
  name: string;
  conditions: Condition[];
}

export interface Toggle extends Declared {
  kind: 'toggle';
  selector: string;
}

export interface Profile extends Declared {
  kind: 'profile';
  toggle: string;
  endAt: 'paint' | 'inactive';
  budget?: number;
}

export type AtRule = Toggle | Profile;

/** A `@profile` joined to its `@toggle`. */
export type Rule = Pick<Profile, 'name' | 'endAt' | 'budget'> & Pick<Toggle, 'selector'>;

export interface Problem extends Place {
  message: string;
}

export interface Browser {
  holds(condition: Condition): boolean;
  isSelector(text: string): boolean;
}

export function describeProblem({ file, line, message }: Problem): string {
  return `${file}:${line}: ${message}`;
}

/** The last of that name, and one from the profile's own file before any other. */
function selectorFor(profile: Profile, toggles: Toggle[]): string | undefined {
  const named = toggles.filter(({ name }) => name === profile.toggle);
  const chosen = named.findLast(({ file }) => file === profile.file) ?? named.at(-1);
  // A minifier may split a compiled toggle's list of selectors into several rules.
  const parts = named.filter(({ file, line }) => file === chosen?.file && line === chosen.line);
  return chosen && [...new Set(parts.map(({ selector }) => selector))].join(', ');
}

/** The rules that apply now, from at-rules in document order. The last `@profile` of a name wins. */
export function joinRules(atRules: AtRule[], browser: Browser): { rules: Rule[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const toggles: Toggle[] = [];
  const profiles = new Map<string, Profile>();
  for (const rule of atRules) {
    if (!rule.conditions.every(browser.holds)) continue;
    if (rule.kind === 'profile') profiles.set(rule.name, rule);
    else if (browser.isSelector(rule.selector)) toggles.push(rule);
    else problems.push({ ...rule, message: `@toggle ${rule.name} has a bad selector: ${rule.selector}` });
  }
  const rules: Rule[] = [];
  for (const profile of profiles.values()) {
    const { name, endAt, budget, toggle } = profile;
    const selector = selectorFor(profile, toggles);
    if (selector !== undefined) rules.push({ name, selector, endAt, budget });
    else if (!atRules.some((rule) => rule.kind === 'toggle' && rule.name === toggle))
      problems.push({ ...profile, message: `@profile ${name} names an unknown toggle: ${toggle}` });
  }
  return { rules, problems };
}
