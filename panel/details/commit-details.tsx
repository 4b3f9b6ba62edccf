import { type ReactNode, useMemo } from 'react';
import { commitRenderTime, triggeringCommit } from '../../src/analysis/commits.ts';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import { entryOf } from '../../src/analysis/groups.ts';
import { interactionLabel, interactionOfCommit } from '../../src/analysis/interactions.ts';
import { type Commit, NONE, type Session } from '../../src/session/model.ts';
import { codeOf, Kind } from '../flame/box.ts';
import { measuresOf } from '../flame/emphasis.ts';
import { renderColour } from '../flame/looks.ts';
import { useSession } from '../store/current.ts';
import { reveal, useView } from '../store/view.ts';
import { Badge } from '../ui/badge.tsx';
import { commitName, momentOf } from './labels.ts';
import { Facts, Heading, List, SelectLink, SlowBadge } from './parts.tsx';

interface Group {
  type: number;
  count: number;
  self: number;
  /** The costliest of them. */
  row: number;
}

/** A commit's renders by type, so that many cheap ones can be weighed against one slow one. */
function summarise(
  session: Session,
  commit: Commit,
): { groups: Group[]; avoidable: number; updaters: number[] } {
  const { type, reason, self } = session.renders;
  const byType = new Map<number, Group>();
  const updaters: number[] = [];
  let avoidable = 0;
  for (let row = commit.rowStart; row < commit.rowEnd; row++) {
    if (reason[row] === NONE) continue;
    const group = entryOf(byType, type[row], () => ({ type: type[row], count: 0, self: 0, row }));
    group.count++;
    group.self += self[row];
    if (self[row] > self[group.row]) group.row = row;
    if (renderColour(session, row) === 'avoidable') avoidable++;
    const { causes } = session.reasons[reason[row]];
    if (causes.includes('state') || causes.includes('store') || causes.includes('forced')) updaters.push(row);
  }
  const groups = [...byType.values()].sort((a, b) => (b.self || 0) - (a.self || 0) || b.count - a.count);
  return { groups, avoidable, updaters };
}

function Origin({ index, updaters }: { index: number; updaters: number[] }): ReactNode {
  const session = useSession();
  const interaction = interactionOfCommit(session, index);
  const trigger = triggeringCommit(session, index);
  const effect = session.commits[index].trigger === 'layout-effect' ? 'A layout effect' : 'An effect';
  const causes = [
    ...(interaction === NONE
      ? []
      : [
          {
            kind: 'interaction',
            index: interaction,
            text: interactionLabel(session.interactions[interaction]),
          } as const,
        ]),
    ...(trigger === NONE
      ? []
      : [{ kind: 'commit', index: trigger, text: `${effect} of ${commitName(trigger)}` } as const]),
    ...updaters.map(
      (row) =>
        ({
          kind: 'render',
          index: row,
          text: `An update in ${session.types[session.renders.type[row]].name}`,
        }) as const,
    ),
  ];
  return (
    <List
      title="Set off by"
      items={causes}
      line={({ text, ...to }) => [
        <SelectLink key="link" to={to}>
          {text}
        </SelectLink>,
      ]}
    />
  );
}

export function CommitDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const otherTab = useView((view) => (view.tab === 'Commits' ? 'Timeline' : 'Commits'));
  const commit = session.commits[index];
  const { groups, avoidable, updaters } = useMemo(() => summarise(session, commit), [session, commit]);
  const { profilerStart, profilerEnd, unmountStart, unmountEnd } = commit;
  const calls = Array.from({ length: profilerEnd - profilerStart }, (_, at) => profilerStart + at);
  const known = (time: number | undefined): string | undefined =>
    time === undefined ? undefined : formatDuration(time);
  return (
    <>
      <Heading time={commitRenderTime(session, commit) ?? undefined}>{commitName(index)}</Heading>
      <div className="tags">
        <span>
          {formatCount(commit.renderCount)} rendered
          {unmountEnd > unmountStart && `, ${formatCount(unmountEnd - unmountStart)} removed`}
        </span>
        {avoidable > 0 && <Badge tone="warning">{formatCount(avoidable)} avoidable</Badge>}
        <SlowBadge code={codeOf(Kind.renderPhase, index)} />
        <span className="spacer" />
        <button
          type="button"
          className="link"
          onClick={() => reveal(session, { kind: 'commit', index }, otherTab)}
        >
          Show in {otherTab}
        </button>
      </div>
      <Origin index={index} updaters={updaters} />
      <List
        title="Profilers in this commit"
        items={calls.reverse()}
        line={(call) => {
          const { id, phase, actualDuration, baseDuration, estimated } = session.profilerCalls[call];
          return [
            <>
              <SelectLink to={{ kind: 'profiler-call', index: call }}>{id}</SelectLink>{' '}
              <span className="muted">{estimated === 'all' ? `${phase}, estimated` : phase}</span>
            </>,
            <>
              {formatDuration(actualDuration)}{' '}
              <span className="muted">· base {formatDuration(baseDuration)}</span>
            </>,
          ];
        }}
      />
      <List
        title={`${session.roots[commit.root].times === 'body' ? 'Function body' : 'Self'} time by component`}
        items={groups}
        line={({ type, count, self, row }) => [
          <>
            <SelectLink to={{ kind: 'render', index: row }}>{session.types[type].name}</SelectLink>
            {count > 1 && <span className="muted"> ×{formatCount(count)}</span>}
          </>,
          formatDuration(self),
        ]}
      />
      <List
        title="@profile measures"
        items={measuresOf(session, index)}
        line={(timing) => [
          <SelectLink key="link" to={{ kind: 'timing', index: timing }}>
            {session.timings[timing].name}
          </SelectLink>,
          formatDuration(session.timings[timing].duration),
        ]}
      />
      <Facts
        facts={{
          'Committed at': momentOf(session, commit.time),
          'Commit phase': known(commit.end === undefined ? undefined : commit.end - commit.time),
          'Layout effects': known(commit.layoutEffects),
          'Passive effects': known(commit.passiveEffects),
          Priority: commit.priority,
          Root: session.roots[commit.root].name,
          Frame: session.sources[commit.source].frame,
        }}
      />
    </>
  );
}
