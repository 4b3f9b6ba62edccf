import type { ReactNode } from 'react';
import { formatDuration } from '../../src/analysis/format.ts';
import type { CssMeasure } from '../../src/session/records/timings.ts';
import { codeOf, Kind } from '../flame/box.ts';
import { useSession } from '../store/current.ts';
import { CommitLink } from './commit-link.tsx';
import { momentOf } from './labels.ts';
import { Facts, Heading, RangeLink, SlowBadge } from './parts.tsx';
import { TimeSplit } from './time-split.tsx';

const ORIGINS = { user: 'The page', react: 'React', css: 'A @profile rule' };

function ProfileMeasure({ measure }: { measure: CssMeasure }): ReactNode {
  const { endAt, shared = 1, script, styleLayout, paint } = measure;
  return (
    <>
      <p>
        {endAt === 'paint'
          ? 'From an element’s match until the frame that shows it was painted.'
          : 'From the first match until the last one went away.'}{' '}
        {shared > 1 && <strong>{shared} elements shared that frame: this is the cost of them all.</strong>}
      </p>
      {(script ?? styleLayout ?? paint) !== undefined && (
        <TimeSplit
          label="Parts"
          parts={[
            { label: 'Script and waiting', colour: 'handler', time: script },
            { label: 'Style and layout', colour: 'commit', time: styleLayout },
            { label: 'Paint', colour: 'frame', time: paint },
          ]}
        />
      )}
    </>
  );
}

export function TimingDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const { name, kind, origin, start, duration, css, commit } = session.timings[index];
  return (
    <>
      <Heading time={kind === 'measure' ? duration : undefined}>{name}</Heading>
      {duration > 0 && (
        <div className="tags">
          <SlowBadge code={codeOf(Kind.timing, index)} />
          <span className="spacer" />
          <RangeLink start={start} duration={duration} />
        </div>
      )}
      {css && <ProfileMeasure measure={css} />}
      <Facts
        facts={{
          'Matched in': commit !== undefined && commit in session.commits && <CommitLink index={commit} />,
          Budget: css?.budget !== undefined && formatDuration(css.budget),
          Start: momentOf(session, start),
          Entry: <code>performance.{kind}</code>,
          'Made by': ORIGINS[origin],
        }}
      />
    </>
  );
}
