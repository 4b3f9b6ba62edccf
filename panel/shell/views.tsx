import { Tabs } from 'radix-ui';
import type { ComponentType, PointerEvent, ReactNode } from 'react';
import type { Session } from '../../src/session/model.ts';
import { Overview } from '../overview/overview.tsx';
import { useLibrary } from '../recordings/library.ts';
import { useCurrent } from '../store/current.ts';
import { TABS, type Tab, useView } from '../store/view.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { CommitsView } from '../views/commits/commits-view.tsx';
import { CompareView } from '../views/compare/compare-view.tsx';
import { ComponentsView } from '../views/components/components-view.tsx';
import { FindingsCount, FindingsView } from '../views/findings/findings-view.tsx';
import { ProfilersView } from '../views/profilers/profilers-view.tsx';
import { TimelineView } from '../views/timeline/timeline-view.tsx';
import { ScopeControls } from './scope-controls.tsx';
import { NothingRecorded, Welcome } from './welcome.tsx';

const VIEWS: Record<Tab, ComponentType> = {
  Timeline: TimelineView,
  Commits: CommitsView,
  Profilers: ProfilersView,
  Components: ComponentsView,
  Findings: FindingsView,
  Compare: CompareView,
};

function hasData({ commits, profilerCalls, timings, interactions, handlerCalls }: Session): boolean {
  return [commits, profilerCalls, timings, interactions, handlerCalls].some(({ length }) => length > 0);
}

/** The tab would otherwise be focused by script, which draws the keyboard's ring. */
function focusQuietly({ currentTarget }: PointerEvent<HTMLElement>): void {
  currentTarget.focus({ focusVisible: false });
}

export function Views(): ReactNode {
  const tab = useView((view) => view.tab);
  const filled = useCurrent(({ session }) => session && hasData(session));
  // A view's own state, and an error that it threw, belong to one run of one recording.
  const key = useLibrary(({ open }) => `${open?.id} ${open?.run}`);
  const View = filled ? VIEWS[tab] : filled === undefined ? Welcome : NothingRecorded;
  return (
    <Tabs.Root className="fill" value={tab} onValueChange={(next) => useView.setState({ tab: next as Tab })}>
      <ErrorBoundary key={key} name="The overview" compact>
        {filled && <Overview />}
      </ErrorBoundary>
      <div className="tab-row">
        <Tabs.List className="tabs" aria-label="Views">
          {TABS.map((name) => (
            <Tabs.Trigger key={name} value={name} onPointerDown={focusQuietly}>
              {name}
              {filled && name === 'Findings' && <FindingsCount />}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <ErrorBoundary key={key} name="The filter" compact>
          {filled && <ScopeControls />}
        </ErrorBoundary>
      </div>
      <Tabs.Content className="fill" value={tab} tabIndex={-1}>
        <ErrorBoundary key={`${key} ${tab}`} name={`The ${tab} view`}>
          <View />
        </ErrorBoundary>
      </Tabs.Content>
    </Tabs.Root>
  );
}
