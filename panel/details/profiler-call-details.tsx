import type { ReactNode } from 'react';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import { profilerCallTime } from '../../src/analysis/profilers.ts';
import { NONE } from '../../src/session/model.ts';
import { codeOf, Kind } from '../flame/box.ts';
import { useSession } from '../store/current.ts';
import { Badge } from '../ui/badge.tsx';
import { CommitLink } from './commit-link.tsx';
import { momentOf } from './labels.ts';
import { Facts, Heading, SlowBadge } from './parts.tsx';

const ESTIMATES = {
  all: 'These figures are estimated from component times: this build of React never calls onRender.',
  commitTime: 'The commit time is estimated; the durations are React’s own.',
};

export function ProfilerCallDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const call = session.profilerCalls[index];
  const { actualDuration, baseDuration, weight = 1 } = call;
  const saved = baseDuration - actualDuration;
  return (
    <>
      <Heading time={actualDuration}>
        Profiler {call.id} <Badge>{call.phase}</Badge> <SlowBadge code={codeOf(Kind.profilerCall, index)} />
      </Heading>
      <Facts
        facts={{
          'Actual duration': formatDuration(actualDuration),
          'Base duration': formatDuration(baseDuration),
          'Saved by memo': call.phase !== 'mount' && saved > 0 && formatDuration(saved),
          'Start to commit': formatDuration(call.commitTime - call.startTime),
          'Committed at': momentOf(session, profilerCallTime(session, call)),
          Interactions: call.interactions?.join(', ') || undefined,
          Inside: call.parent,
          'Stands for': weight !== 1 && `${formatCount(weight)} renders`,
          Tags:
            call.tags &&
            Object.entries(call.tags)
              .map((tag) => tag.join(': '))
              .join(', '),
          'Part of': call.commit !== NONE && <CommitLink index={call.commit} />,
        }}
      />
      {call.estimated && <p className="muted">{ESTIMATES[call.estimated]}</p>}
    </>
  );
}
