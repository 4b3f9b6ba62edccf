import type { ReactNode } from 'react';
import { describeReason } from '../../src/analysis/describe-reason.ts';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import { badgesOf, explainRender } from '../../src/analysis/why.ts';
import { NONE, type Reason } from '../../src/session/model.ts';
import { codeOf, Kind } from '../flame/box.ts';
import { renderColour, timeOf } from '../flame/looks.ts';
import { useSession } from '../store/current.ts';
import { Badge } from '../ui/badge.tsx';
import { ComponentLink, PlaceLink } from '../ui/component-link.tsx';
import { RichText } from '../ui/rich-text.tsx';
import { CommitLink } from './commit-link.tsx';
import { momentOf } from './labels.ts';
import { Facts, Heading, List, SelectLink, SlowBadge, ZeroNote } from './parts.tsx';
import { renderedRows } from './rendered-rows.ts';

function Changes({ reason }: { reason: Reason }): ReactNode {
  const lines = describeReason(useSession(), reason);
  // A single change with no previews is already the whole of the sentence above.
  if (lines.length === 1 && lines[0].after === undefined) return null;
  return (
    <List
      title="What changed"
      items={lines}
      line={({ text, before, after }) => [
        <>
          <RichText text={text} />
          {(before ?? after) !== undefined && (
            <div className="preview">
              <code>{before}</code> → <code>{after}</code>
            </div>
          )}
        </>,
      ]}
    />
  );
}

/** Leads to the renders of the same instance before and after this one. */
function History({ row }: { row: number }): ReactNode {
  const { renders } = useSession();
  const rows = renderedRows(renders, 'instance', renders.instance[row]);
  const position = rows.indexOf(row);
  const link = (text: string, index: number | undefined): ReactNode =>
    index !== undefined && (
      <>
        {' · '}
        <SelectLink to={{ kind: 'render', index }}>{text}</SelectLink>
      </>
    );
  return (
    <>
      Render {formatCount(position + 1)} of {formatCount(rows.length)}
      {link('Previous', rows[position - 1])}
      {link('Next', rows[position + 1])}
    </>
  );
}

export function RenderDetails({ index: row }: { index: number }): ReactNode {
  const session = useSession();
  const { renders } = session;
  const type = renders.type[row];
  const parent = renders.parent[row];
  const commit = session.commits[renders.commit[row]];
  const reason: Reason | undefined = session.reasons[renders.reason[row]];
  const code = codeOf(Kind.render, row);
  const time = timeOf(session, code);
  const key = session.instances.key[renders.instance[row]];
  const { sentence, steps } = explainRender(session, row);
  const known = (value: number): string | undefined =>
    reason && !Number.isNaN(value) ? formatDuration(value) : undefined;
  const bodies = session.roots[commit.root].times === 'body';
  return (
    <>
      <Heading time={Number.isNaN(time) ? undefined : time}>
        <ComponentLink type={type} />
      </Heading>
      <div className="tags">
        {badgesOf(session, row).map((badge) => (
          <Badge key={badge}>{badge}</Badge>
        ))}
        {renderColour(session, row) === 'avoidable' && (
          <Badge tone="warning" title="Nothing that it reads had a new value">
            avoidable
          </Badge>
        )}
        <SlowBadge code={code} />
        <PlaceLink type={type} />
      </div>
      <p>
        <RichText text={sentence} />
      </p>
      {reason && <Changes reason={reason} />}
      <List
        title="Follow the cause"
        items={steps.slice(1)}
        line={({ text, ...to }) => [
          <SelectLink key="link" to={to}>
            <RichText text={text} />
          </SelectLink>,
        ]}
      />
      <Facts
        facts={{
          [bodies ? 'Function body' : 'Self time']: known(renders.self[row]),
          [bodies ? 'With bodies below' : 'Total time']: known(renders.total[row]),
          'Base time': known(renders.base[row]),
          Start: known(renders.start[row]) && momentOf(session, renders.start[row]),
          Key: key !== undefined && <code>{key}</code>,
          Inside: parent !== NONE && (
            <SelectLink to={{ kind: 'render', index: parent }}>
              {session.types[renders.type[parent]].name}
            </SelectLink>
          ),
          'This instance': reason && <History row={row} />,
          'Part of': <CommitLink index={renders.commit[row]} />,
        }}
      />
      {time === 0 && <ZeroNote source={commit.source} />}
      {reason && Number.isNaN(time) && (
        <p className="muted">Its time could not be measured on this build of React.</p>
      )}
    </>
  );
}
