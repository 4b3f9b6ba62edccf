import type { ReactNode } from 'react';
import { overviewOf } from '../../src/analysis/commits.ts';
import { countOf, formatDuration } from '../../src/analysis/format.ts';
import type { Session } from '../../src/session/model.ts';
import { useOrigin } from '../recordings/library.ts';
import { useRecorder } from '../recordings/recorder.ts';
import { describeReact, pageProblem } from '../shell/page-problem.ts';
import { useCurrent } from '../store/current.ts';
import { useEnvironment } from '../store/environment.ts';

const PHASE_TEXT = { starting: 'Starting…', stopping: 'Finishing…' };
const ORIGIN_TEXT = { 'react-devtools': 'From React DevTools', monitor: 'From the monitor' };

function describeSize(session: Session): string {
  const { commits, renders } = overviewOf(session);
  const span = formatDuration(session.end - session.start);
  if (commits > 0) return `${countOf(commits, 'commit')}, ${countOf(renders, 'render')} in ${span}`;
  const samples = session.profilerCalls.length;
  return samples > 0 ? `${countOf(samples, 'sample')} from ${countOf(session.sources.length, 'visit')}` : '';
}

/** What is open, or what would be recorded. */
export function Status(): ReactNode {
  const { session } = useCurrent();
  const phase = useRecorder((recorder) => recorder.phase);
  const origin = useOrigin();
  const pageState = useEnvironment((environment) => environment.pageState);
  const problem = pageState && pageProblem(pageState);
  const onPage = pageState?.kind === 'connected' ? pageState.renderers : [];
  const parts =
    phase === 'starting' || phase === 'stopping'
      ? [PHASE_TEXT[phase]]
      : [
          session && describeSize(session),
          origin ? ORIGIN_TEXT[origin] : describeReact(session?.roots.length ? session.roots : onPage),
          // With nothing open, the main view explains the problem in full.
          session && problem?.brief,
        ];
  const text = parts.filter(Boolean).join(' · ');
  return (
    <span className="status muted truncate" title={text}>
      <span className="wide-only">{text}</span>
    </span>
  );
}
