import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import {
  componentDetail,
  type InstanceTotals,
  type Relation,
} from '../../../src/analysis/component-detail.ts';
import { reasonClause } from '../../../src/analysis/describe-reason.ts';
import { countOf, formatCount, formatDuration } from '../../../src/analysis/format.ts';
import { handlerTotals } from '../../../src/analysis/handlers.ts';
import { isAvoidable } from '../../../src/analysis/reasons.ts';
import type { Session } from '../../../src/session/model.ts';
import { revealCommit } from '../../store/commits.ts';
import { useSession } from '../../store/current.ts';
import { clearOutline, outlineComponent } from '../../store/page-actions.ts';
import { clearSelection, useRange } from '../../store/view.ts';
import { Badge, TypeBadges } from '../../ui/badge.tsx';
import { ComponentLink, PlaceLink } from '../../ui/component-link.tsx';
import { RichText } from '../../ui/rich-text.tsx';
import { ShortList } from '../../ui/short-list.tsx';
import { ToolButton } from '../../ui/tool-button.tsx';
import { HistoryChart } from './history-chart.tsx';
import './components.css';

function revealRender(session: Session, row: number): void {
  revealCommit(session, session.renders.commit[row], { kind: 'render', index: row });
}

interface ListProps<Item> {
  title: string;
  items: readonly Item[];
  wide?: boolean;
  children(item: Item, position: number): ReactNode;
}

function TitledList<Item>({ title, items, wide, children }: ListProps<Item>): ReactNode {
  if (items.length === 0) return null;
  return (
    <div className={wide ? 'wide' : undefined}>
      <h3>{title}</h3>
      <ShortList items={items} first={wide ? 3 : 5}>
        {children}
      </ShortList>
    </div>
  );
}

function relationItem({ type, renders }: Relation): ReactNode {
  return (
    <li key={type}>
      <ComponentLink type={type} />
      <span className="figure">{countOf(renders, 'render')}</span>
    </li>
  );
}

export function ComponentPane({ type }: { type: number }): ReactNode {
  const session = useSession();
  const range = useRange();
  const { history, instances, renderedBy, renders, reasons } = componentDetail(session, type, range);
  const handlers = handlerTotals(session, range).filter((handler) => handler.type === type);
  useEffect(() => clearOutline, []);

  const instanceItem = (
    { instance, key, row, renders, selfTime }: InstanceTotals,
    position: number,
  ): ReactNode => (
    <li
      key={instance}
      onPointerEnter={() => outlineComponent(session, type, instance)}
      onPointerLeave={clearOutline}
    >
      <button
        type="button"
        className="link"
        title="Show its latest render"
        onClick={() => revealRender(session, row)}
      >
        {key === undefined ? `Instance ${position + 1}` : `key ${key}`}
      </button>
      <span className="figure">
        {countOf(renders, 'render')}
        {selfTime !== null && `, ${formatDuration(selfTime)}`}
      </span>
    </li>
  );

  return (
    <>
      <div className="bar component-head">
        <h2 className="truncate">{session.types[type].name}</h2>
        <TypeBadges type={session.types[type]} />
        <span className="truncate spacer">
          <PlaceLink type={type} />
        </span>
        <ToolButton icon={X} label="Close details" shortcut="Esc" onClick={clearSelection} />
      </div>
      <div className="scroll component-lists">
        {history.length === 0 && (
          <p className="wide muted">It did not render {range ? 'in this range' : 'during this recording'}.</p>
        )}
        <TitledList title="Why it rendered" items={reasons} wide>
          {({ reason, row, renders }) => (
            <li key={reason}>
              <span className="reason">
                <RichText text={reasonClause(session, session.reasons[reason]).replace(/^it/, 'It')} />{' '}
                {isAvoidable(session.reasons[reason]) && <Badge tone="warning">avoidable</Badge>}
              </span>
              <button
                type="button"
                className="link figure"
                title="Show the first"
                onClick={() => revealRender(session, row)}
              >
                {countOf(renders, 'render')}
              </button>
            </li>
          )}
        </TitledList>
        {history.length > 0 && (
          <div className="wide">
            <h3>History</h3>
            <HistoryChart session={session} history={history} />
          </div>
        )}
        <TitledList title="Rendered by" items={renderedBy}>
          {relationItem}
        </TitledList>
        <TitledList title="It renders" items={renders}>
          {relationItem}
        </TitledList>
        <TitledList title={`Instances (${formatCount(instances.length)})`} items={instances}>
          {instanceItem}
        </TitledList>
        <TitledList title="Handlers" items={handlers}>
          {({ prop, count, totalTime }) => (
            <li key={prop}>
              <code className="truncate">{prop}</code>
              <span className="figure">
                {countOf(count, 'call')}, {formatDuration(totalTime)}
              </span>
            </li>
          )}
        </TitledList>
      </div>
    </>
  );
}
