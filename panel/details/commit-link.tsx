import type { ReactNode } from 'react';
import { commitRenderTime } from '../../src/analysis/commits.ts';
import { countOf, formatDuration } from '../../src/analysis/format.ts';
import { useSession } from '../store/current.ts';
import { commitName } from './labels.ts';
import { List, SelectLink } from './parts.tsx';

export function CommitLink({ index, zoom }: { index: number; zoom?: boolean }): ReactNode {
  const { renderCount } = useSession().commits[index];
  return (
    <>
      <SelectLink to={{ kind: 'commit', index }} zoom={zoom}>
        {commitName(index)}
      </SelectLink>{' '}
      <span className="muted">· {countOf(renderCount, 'render')}</span>
    </>
  );
}

export function CommitList({ title, commits }: { title: string; commits: readonly number[] }): ReactNode {
  const session = useSession();
  return (
    <List
      title={title}
      items={commits}
      line={(index) => [
        <CommitLink key="link" index={index} zoom />,
        formatDuration(commitRenderTime(session, session.commits[index])),
      ]}
    />
  );
}
