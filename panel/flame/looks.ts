import { commitEnd, commitRenderTime } from '../../src/analysis/commits.ts';
import { countOf, formatDuration } from '../../src/analysis/format.ts';
import { SLOW_MS } from '../../src/analysis/interactions.ts';
import { isAvoidable } from '../../src/analysis/reasons.ts';
import { NONE, type Reason, type Session } from '../../src/session/model.ts';
import { indexOf, Kind, kindOf } from './box.ts';
import type { Colour } from './palette.ts';
import { renderTime } from './place-renders.ts';

export const FRAME_NAMES = {
  paint: 'Style, layout, paint',
  layout: 'Style and layout',
  'long-task': 'Long task',
  'long-frame': 'Long animation frame',
};

const COLOURS: Colour[] = [
  'render',
  'render',
  'commit',
  'effect',
  'profiler',
  'interaction',
  'handler',
  'frame',
  'timing',
];

const reasonColours = new WeakMap<Reason, Colour>();

export function renderColour(session: Session, row: number): Colour {
  if (session.renders.reason[row] === NONE) return 'skipped';
  const reason = session.reasons[session.renders.reason[row]];
  let colour = reasonColours.get(reason);
  if (!colour) {
    colour = isAvoidable(reason) ? 'avoidable' : reason.causes.includes('mount') ? 'mount' : 'render';
    reasonColours.set(reason, colour);
  }
  return colour;
}

export function colourOf(session: Session, code: number): Colour {
  const kind = kindOf(code);
  if (kind === Kind.render) return renderColour(session, indexOf(code));
  return kind === Kind.frame && session.frames[indexOf(code)].kind.startsWith('long-')
    ? 'skipped'
    : COLOURS[kind];
}

export function nameOf(session: Session, code: number): string {
  const index = indexOf(code);
  switch (kindOf(code)) {
    case Kind.render:
      return session.types[session.renders.type[index]].name;
    case Kind.renderPhase:
      return 'Render';
    case Kind.commitPhase:
      return 'Commit';
    case Kind.effectsPhase:
      return 'Passive effects';
    case Kind.profilerCall:
      return session.profilerCalls[index].id;
    case Kind.interaction:
      return session.interactions[index].event;
    case Kind.handlerCall:
      return `${session.types[session.handlerCalls[index].type].name} ${session.handlerCalls[index].prop}`;
    case Kind.frame:
      return FRAME_NAMES[session.frames[index].kind];
    case Kind.timing:
      return session.timings[index].name;
  }
}

export function isMark(session: Session, code: number): boolean {
  return kindOf(code) === Kind.timing && session.timings[indexOf(code)].kind === 'mark';
}

/** The time that a box's label gives; NaN where it has none. */
export function timeOf(session: Session, code: number): number {
  const index = indexOf(code);
  switch (kindOf(code)) {
    case Kind.render:
      return session.renders.reason[index] === NONE ? Number.NaN : renderTime(session, index);
    case Kind.renderPhase:
      return commitRenderTime(session, session.commits[index]) ?? Number.NaN;
    case Kind.commitPhase: {
      const commit = session.commits[index];
      return commit.end === undefined ? Number.NaN : commitEnd(commit) - commit.time;
    }
    case Kind.effectsPhase:
      return session.commits[index].passiveEffects ?? Number.NaN;
    case Kind.profilerCall:
      return session.profilerCalls[index].actualDuration;
    case Kind.interaction:
      return session.interactions[index].duration;
    case Kind.handlerCall:
      return session.handlerCalls[index].duration;
    case Kind.frame:
      return session.frames[index].duration;
    case Kind.timing:
      return isMark(session, code) ? Number.NaN : session.timings[index].duration;
  }
}

function budgetOf(session: Session, code: number): number | undefined {
  return kindOf(code) === Kind.timing ? session.timings[indexOf(code)].css?.budget : undefined;
}

/** How long a box may take before it is marked: its `@profile` rule's budget, or else 50 ms. */
export function limitOf(session: Session, code: number): number {
  return budgetOf(session, code) ?? SLOW_MS;
}

/** A render goes by its own time, so that the mark is on the culprit and not on all above it. */
export function isSlow(session: Session, code: number): boolean {
  if (kindOf(code) !== Kind.render) return timeOf(session, code) > limitOf(session, code);
  return session.renders.self[indexOf(code)] > SLOW_MS && session.renders.reason[indexOf(code)] !== NONE;
}

/** Says in words what a box's mark says. */
export function slowNote(session: Session, code: number): string | undefined {
  if (!isSlow(session, code)) return undefined;
  if (kindOf(code) === Kind.render) return `over ${SLOW_MS} ms in itself`;
  const budget = budgetOf(session, code);
  return budget === undefined ? `over ${SLOW_MS} ms` : `over its ${formatDuration(budget)} budget`;
}

const COLOUR_NOTES: Partial<Record<Colour, string>> = {
  mount: 'mount',
  avoidable: 'avoidable',
  skipped: 'did not render',
};

/** Says in words what a box's colour says, or what else tells it from its neighbours. */
export function noteOf(session: Session, code: number): string | undefined {
  const index = indexOf(code);
  switch (kindOf(code)) {
    case Kind.render:
      return COLOUR_NOTES[renderColour(session, index)];
    case Kind.renderPhase: {
      const { renderCount, time, renderStart = time } = session.commits[index];
      const paused = time - renderStart > 1.5 * timeOf(session, code) + 2;
      const count = countOf(renderCount, 'component');
      return paused ? `${count}, spread over ${formatDuration(time - renderStart)}` : count;
    }
    case Kind.profilerCall: {
      const { phase, estimated } = session.profilerCalls[index];
      return estimated === 'all' ? `${phase}, estimated` : phase;
    }
    case Kind.interaction:
      return session.interactions[index].target;
    case Kind.timing: {
      const { shared = 1 } = session.timings[index].css ?? {};
      return shared > 1 ? `shared by ${shared} elements` : undefined;
    }
    default:
      return undefined;
  }
}

/** `Cart 4.2 ms`, or the name alone where there is no time. */
export function labelOf(session: Session, code: number): string {
  const time = timeOf(session, code);
  return Number.isNaN(time) ? nameOf(session, code) : `${nameOf(session, code)} ${formatDuration(time)}`;
}
