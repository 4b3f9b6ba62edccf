import type { ReactNode } from 'react';
import { pickFiles } from '../recordings/file-picker.ts';
import { useLibrary } from '../recordings/library.ts';
import { openKept } from '../recordings/open.ts';
import { startRecording, useRecorder } from '../recordings/recorder.ts';
import { useCurrent } from '../store/current.ts';
import { useEnvironment } from '../store/environment.ts';
import { useSettings } from '../store/settings.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { MOD } from '../ui/keys.ts';
import { RichText } from '../ui/rich-text.tsx';
import { type PageProblem, pageProblem } from './page-problem.ts';

function OpenButtons(): ReactNode {
  const latest = useLibrary(({ entries }) => entries.at(0));
  return (
    <>
      <button type="button" className="button" onClick={() => pickFiles()}>
        Open a file…
      </button>
      {latest && (
        <button type="button" className="button" onClick={() => openKept(latest.id)}>
          <span className="truncate">Reopen {latest.name}</span>
        </button>
      )}
    </>
  );
}

function Problem({ problem, children }: { problem: PageProblem; children?: ReactNode }): ReactNode {
  const page = useEnvironment((environment) => environment.page);
  const reload = problem.reload && (
    <button type="button" className="button primary" onClick={() => page?.reload()}>
      Reload the page
    </button>
  );
  return (
    <EmptyState
      title={problem.title}
      actions={
        <>
          {reload}
          {children}
        </>
      }
    >
      <RichText text={problem.advice} />
    </EmptyState>
  );
}

function Ready({ production }: { production: boolean }): ReactNode {
  const bodyTimes = useSettings((settings) => settings.bodyTimes);
  const actions = (
    <>
      <button type="button" className="button primary" onClick={() => startRecording(false)}>
        Start profiling
      </button>
      <OpenButtons />
    </>
  );
  return (
    <EmptyState title="See what renders, why, and what to change" actions={actions}>
      Press Record ({MOD}+E), use your app, then press Stop. To catch the first mount, use Reload and record.
      {production && (
        <span className="aside">
          This is a production build, in which React has no timers. Renders, causes and handlers are recorded
          {bodyTimes ? ', and the bodies of function components are timed' : ', without render times'}.
          React’s profiling build gives its own figures.
        </span>
      )}
    </EmptyState>
  );
}

/** Stands in for the views while no recording is open. */
export function Welcome(): ReactNode {
  const pageState = useEnvironment((environment) => environment.pageState);
  const starting = useRecorder(({ phase }) => phase === 'starting');
  if (!pageState) {
    return (
      <EmptyState title="No recording is open" actions={<OpenButtons />}>
        Drop a file anywhere on this page: a Render Profiler session, a React DevTools export, or batches from
        the production monitor. It stays on this machine.
      </EmptyState>
    );
  }
  if (starting) return <EmptyState title="Starting…">Waiting for the page to answer.</EmptyState>;
  const problem = pageProblem(pageState);
  if (problem) {
    return (
      <Problem problem={problem}>
        <OpenButtons />
      </Problem>
    );
  }
  const renderers = pageState.kind === 'connected' ? pageState.renderers : [];
  return <Ready production={renderers.some(({ build }) => build === 'production')} />;
}

/** Stands in for the views while the open recording holds nothing. */
export function NothingRecorded(): ReactNode {
  const live = useCurrent((current) => current.live);
  const pageState = useEnvironment((environment) => environment.pageState);
  const problem = pageState && pageProblem(pageState);
  if (problem) return <Problem problem={problem} />;
  return live ? (
    <EmptyState title="Recording…">Use your app. Renders show here as they happen.</EmptyState>
  ) : (
    <EmptyState title="Nothing rendered during this recording">
      Record again and use the app meanwhile, or record from a reload to catch the first mount.
    </EmptyState>
  );
}
