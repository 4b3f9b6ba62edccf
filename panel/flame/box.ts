import type { Selection } from '../store/view.ts';

/** What a box stands for. The three phases all point into `session.commits`. */
export const Kind = {
  render: 0,
  renderPhase: 1,
  commitPhase: 2,
  effectsPhase: 3,
  profilerCall: 4,
  interaction: 5,
  handlerCall: 6,
  frame: 7,
  timing: 8,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

const SELECTION_KINDS: Selection['kind'][] = [
  'render',
  'commit',
  'commit',
  'commit',
  'profiler-call',
  'interaction',
  'handler-call',
  'frame',
  'timing',
];

/** A kind and an index into that kind's table, in one number that fits a typed column. */
export function codeOf(kind: Kind, index: number): number {
  return (index << 4) | kind;
}

export function kindOf(code: number): Kind {
  return (code & 15) as Kind;
}

export function indexOf(code: number): number {
  return code >> 4;
}

export function selectionOf(code: number): Selection {
  return { kind: SELECTION_KINDS[kindOf(code)], index: indexOf(code) };
}

/** The boxes that could stand for a selection, the most telling first. */
export function codesOf({ kind, index }: Selection): number[] {
  return SELECTION_KINDS.flatMap((each, boxKind) => (each === kind ? codeOf(boxKind as Kind, index) : []));
}
