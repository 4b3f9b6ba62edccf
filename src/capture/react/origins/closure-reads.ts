import { isVariable, type Outline } from './outline.ts';

/** What a callback reads of the component that it is written in. */
export interface Reads {
  /** By their order among the component's `useState` and `useReducer` calls, of which there are `stateCount`. */
  states: { name: string; index: number }[];
  stateCount: number;
  props: { name: string; prop: string }[];
  /** It also reads a variable whose value cannot be followed. */
  others: boolean;
  /** It is made in a loop, where no hook may be called. */
  inLoop: boolean;
}

const LOOP = /^(?:map|flatMap|forEach|from|reduce)$/;

/** The hook in `= useState(`, `= React.useState(` or a bundler's `= (0, react.useState)(`, as a token's index. */
function hookAssigned({ words }: Outline, equals: number): number | undefined {
  if (words[equals] !== '=') return undefined;
  let at = words[equals + 1] === '(' && words[equals + 2] === '0' ? equals + 4 : equals + 1;
  while (words[at + 1] === '.') at += 2;
  return /^use[A-Z]/.test(words[at] ?? '') ? at : undefined;
}

function isInLoop({ words, groups }: Outline, index: number): boolean {
  for (let group = groups[index]; group !== -1; group = groups[group]) {
    if (words[group] === '(' && words[group - 2] === '.' && LOOP.test(words[group - 1])) return true;
    const header = words[group] === '{' && words[group - 1] === ')' ? words[groups[group - 1] - 1] : '';
    if (header === 'for' || header === 'while') return true;
  }
  return false;
}

/** The index of a function's first parameter. */
function firstParameter({ words }: Outline, start: number): number {
  const from = words[start] === 'async' ? start + 1 : start;
  return words[from + 1] === '=>' ? from : words.indexOf('(', from) + 1;
}

/** The prop that the name at `binding` stands for, where `use` reads it. */
function propAt(outline: Outline, binding: number, use: number): string | undefined {
  const { words, groups, ends } = outline;
  const parameter = firstParameter(outline, 0);
  if (binding === parameter) return words[use + 1] === '.' ? words[use + 2] : undefined;
  const group = groups[binding];
  const end = ends.get(group) ?? 0;
  const isOfProps = words[end + 1] === '=' && words[end + 2] === words[parameter] && words[end + 3] !== '.';
  // Only in the function's own body is that name sure to be its parameter.
  const isProps = group === parameter || (isOfProps && groups[groups[group]] === -1);
  // A default value is made anew on each render.
  if (!isProps || words[group] !== '{' || !',}'.includes(words[binding + 1])) return undefined;
  if (words[binding - 1] === ':') return words[binding - 2];
  return '{,'.includes(words[binding - 1]) ? words[binding] : undefined;
}

/** `from` and `to` are the callback's offsets in the component's source. */
export function readsOf(outline: Outline, from: number, to: number): Reads {
  const { words, offsets, groups, ends, bindings } = outline;
  const first = offsets.findIndex((offset) => offset >= from);
  const isInside = (index: number): boolean => offsets[index] >= from && offsets[index] < to;
  const parameter = firstParameter(outline, first);
  const lastParameter =
    words[parameter - 1] === '(' && parameter > first ? ends.get(parameter - 1) : parameter;
  const stateHooks: number[] = [];
  for (let index = 0; index < words.length; index++) {
    if (words[index] === 'useState' || words[index] === 'useReducer') stateHooks.push(index);
  }
  const inLoop = isInLoop(outline, first);
  const reads: Reads = { states: [], stateCount: stateHooks.length, props: [], others: false, inLoop };

  for (let use = first; isInside(use); use++) {
    const name = words[use];
    const declared = isVariable(outline, use) ? (bindings.get(name) ?? []) : [];
    // A name that the component does not declare is the same variable in every render.
    if (declared.every(isInside)) continue;
    if (declared.some((index) => index >= parameter && index <= (lastParameter ?? 0))) continue;
    const [binding] = declared;
    const group = groups[binding];
    const hook = hookAssigned(outline, (words[group] === '[' ? (ends.get(group) ?? 0) : binding) + 1) ?? -1;
    const index = words[group] === '[' ? stateHooks.indexOf(hook) : -1;
    const prop = propAt(outline, binding, use);
    if (declared.length > 1) reads.others = true;
    else if (index !== -1 && binding === group + 1) reads.states.push({ name, index });
    else if (prop !== undefined)
      reads.props.push({ name: words[use + 1] === '.' && words[use + 2] === prop ? prop : name, prop });
    // What is left of a state hook is its setter.
    else if (index === -1 && words[hook] !== 'useRef') reads.others = true;
  }
  return reads;
}
