import type { ReactNode } from 'react';
import { interactionAt } from '../../src/analysis/event-order.ts';
import { formatDuration } from '../../src/analysis/format.ts';
import { interactionDetail, interactionLabel, SPLIT_LABELS } from '../../src/analysis/interactions.ts';
import type { LatencySplit } from '../../src/analysis/latency.ts';
import { NONE } from '../../src/session/model.ts';
import { codeOf, Kind } from '../flame/box.ts';
import { FRAME_NAMES, nameOf } from '../flame/looks.ts';
import type { Colour } from '../flame/palette.ts';
import { useSession } from '../store/current.ts';
import { ComponentLink, PlaceLink } from '../ui/component-link.tsx';
import { CommitList } from './commit-link.tsx';
import { momentOf } from './labels.ts';
import { Facts, Heading, List, RangeLink, SelectLink, SlowBadge, ZeroNote } from './parts.tsx';
import { TimeSplit } from './time-split.tsx';

const SPLIT_COLOURS: [keyof LatencySplit, Colour][] = [
  ['inputDelay', 'interaction'],
  ['handlers', 'handler'],
  ['render', 'render'],
  ['commit', 'commit'],
  ['paint', 'frame'],
  ['other', 'skipped'],
];

const MEASURED_BY = {
  'event-timing': 'The browser’s Event Timing, which rounds to 8 ms',
  'paint-probe': 'A probe that runs after the paint',
  'no-paint': 'Its last listener: no paint was seen',
};

const FRAME_NOTES = {
  paint: 'The browser’s own work on the main thread to show a frame. It covers the whole page.',
  layout: 'The browser brought style and layout up to date straight after an event, before any frame.',
  'long-task': 'One task kept the main thread busy, so input had to wait.',
  'long-frame': 'The tasks and the rendering of one frame together took this long.',
};

export function InteractionDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const { start, duration, measuredBy } = session.interactions[index];
  const { label, split, handlerCalls, commits, laterCommits } = interactionDetail(session, index);
  const parts = SPLIT_COLOURS.map(([part, colour]) => ({
    label: SPLIT_LABELS[part],
    colour,
    time: split[part],
  }));
  return (
    <>
      <Heading time={duration}>{label}</Heading>
      <div className="tags">
        <SlowBadge code={codeOf(Kind.interaction, index)} />
        <span className="spacer" />
        <RangeLink start={start} duration={duration} />
      </div>
      <TimeSplit label="Latency" parts={parts} />
      <List
        title="Handlers"
        items={handlerCalls}
        line={(call) => [
          <SelectLink key="link" to={{ kind: 'handler-call', index: call }}>
            {nameOf(session, codeOf(Kind.handlerCall, call))}
          </SelectLink>,
          formatDuration(session.handlerCalls[call].duration),
        ]}
      />
      <CommitList title="Commits" commits={commits} />
      <CommitList title="Commits after the paint" commits={laterCommits} />
      <Facts facts={{ Start: momentOf(session, start), 'End found by': MEASURED_BY[measuredBy] }} />
    </>
  );
}

export function HandlerDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const { type, owner, prop, target, start, duration, source } = session.handlerCalls[index];
  const before = interactionAt(session, source, start);
  const within = before !== NONE && interactionDetail(session, before).handlerCalls.includes(index);
  return (
    <>
      <Heading time={duration}>
        {prop} in <ComponentLink type={type} />
      </Heading>
      <div className="tags">
        <SlowBadge code={codeOf(Kind.handlerCall, index)} />
        <PlaceLink type={type} />
      </div>
      <Facts
        facts={{
          'Written in': owner !== undefined && owner in session.types && (
            <>
              <ComponentLink type={owner} /> <PlaceLink type={owner} />
            </>
          ),
          Element: target,
          Start: momentOf(session, start),
          'Part of': within && (
            <SelectLink to={{ kind: 'interaction', index: before }}>
              {interactionLabel(session.interactions[before])}
            </SelectLink>
          ),
        }}
      />
      {duration === 0 && <ZeroNote source={source} />}
    </>
  );
}

export function FrameDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const { kind, start, duration } = session.frames[index];
  return (
    <>
      <Heading time={duration}>
        {FRAME_NAMES[kind]} <SlowBadge code={codeOf(Kind.frame, index)} />
      </Heading>
      <p>{FRAME_NOTES[kind]}</p>
      <Facts facts={{ Start: momentOf(session, start) }} />
    </>
  );
}
