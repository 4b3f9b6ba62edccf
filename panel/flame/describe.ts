import { reasonClause } from '../../src/analysis/describe-reason.ts';
import { formatDuration } from '../../src/analysis/format.ts';
import { NONE, type Session } from '../../src/session/model.ts';
import { indexOf, Kind, kindOf } from './box.ts';
import { labelOf, noteOf, slowNote, timeOf } from './looks.ts';
import { clockStep } from './place-renders.ts';

/** Explains a time of 0, which is a limit of the clock and not a fact about the app. */
export function zeroNote(session: Session, source: number): string {
  const step = formatDuration(clockStep(session, source));
  return `Under one step of the page’s clock (${step}), so it reads as 0.`;
}

/** A box in words, the first line its label: for the tooltip, and for a screen reader. */
export function describeBox(session: Session, code: number): string[] {
  const notes = [noteOf(session, code), slowNote(session, code)];
  const lines: string[] = [];
  const { renders } = session;
  const row = indexOf(code);
  if (kindOf(code) === Kind.render && renders.reason[row] !== NONE) {
    const commit = session.commits[renders.commit[row]];
    if (session.roots[commit.root].times === 'body') notes.push('time of function bodies only');
    if (renders.self[row] < renders.total[row]) notes.unshift(`self ${formatDuration(renders.self[row])}`);
    lines.push(`Because ${reasonClause(session, session.reasons[renders.reason[row]]).replaceAll('`', '')}.`);
    if (timeOf(session, code) === 0) lines.push(zeroNote(session, commit.source));
  }
  return [labelOf(session, code), notes.filter(Boolean).join(' · '), ...lines].filter(Boolean);
}
