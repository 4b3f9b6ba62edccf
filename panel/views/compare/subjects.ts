import { create } from 'zustand';
import { tagValues } from '../../../src/analysis/compare/index.ts';
import { timingSummaries } from '../../../src/analysis/timings.ts';
import type { Session } from '../../../src/session/model.ts';
import { useLibrary } from '../../recordings/library.ts';
import { useSession } from '../../store/current.ts';

interface Option {
  value: string;
  label: string;
}

/** A kind of thing of which two can be compared. */
export interface Subject extends Option {
  kind: 'recordings' | 'timings' | 'tag';
  tag?: string;
  options: Option[];
}

export interface Choice {
  subject: Subject;
  /** Values of the subject's options. */
  base: string | undefined;
  head: string;
}

/** What the user picked, which holds until another recording is opened. */
const usePicks = create<{ openId?: string; subject?: string; base?: string; head?: string }>(() => ({}));

export function pick(subject: string, base?: string, head?: string): void {
  usePicks.setState({ openId: useLibrary.getState().open?.id, subject, base, head });
}

function asOptions(names: readonly string[]): Option[] {
  return names.map((name) => ({ value: name, label: name }));
}

function subjectsWithin(session: Session): Subject[] {
  const measures = timingSummaries(session).filter(
    ({ kind, origin }) => kind === 'measure' && origin !== 'react',
  );
  const cssFirst = measures.toSorted((a, b) => Number(b.origin === 'css') - Number(a.origin === 'css'));
  const names = [...new Set(cssFirst.map(({ name }) => name))];
  const subjects: Subject[] = [
    { kind: 'timings', value: 'timings', label: 'Two timings', options: asOptions(names) },
  ];
  for (const [tag, values] of tagValues(session)) {
    subjects.push({
      kind: 'tag',
      tag,
      value: `tag ${tag}`,
      label: `Tag: ${tag}`,
      options: asOptions(values),
    });
  }
  return subjects.filter(({ options }) => options.length > 1);
}

/** What can be compared, and what is: by default the open recording with the one before it, or else two values of a tag. */
export function useChoice(): { subjects: Subject[]; choice: Choice } {
  const session = useSession();
  const { entries, open } = useLibrary();
  const stored = usePicks();
  const picks = stored.openId === open?.id ? stored : {};
  const options = entries.map(({ id, name }) => ({ value: id, label: name }));
  const subjects: Subject[] = [
    { kind: 'recordings', value: 'recordings', label: 'Two recordings', options },
    ...subjectsWithin(session),
  ];
  const tagged = options.length < 2 ? subjects.find(({ kind }) => kind === 'tag') : undefined;
  const subject = subjects.find(({ value }) => value === picks.subject) ?? tagged ?? subjects[0];
  const values = subject.options.map(({ value }) => value);
  const valid = (value: string | undefined): string | undefined => values.find((each) => each === value);
  const at = values.indexOf(open?.id ?? '');
  const [base, head] =
    subject.kind === 'recordings' ? [values[at + 1] ?? values[at - 1], values[at]] : values;
  return { subjects, choice: { subject, base: valid(picks.base) ?? base, head: valid(picks.head) ?? head } };
}
