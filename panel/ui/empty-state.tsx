import type { ReactNode } from 'react';

interface Props {
  /** Names the cause. */
  title: string;
  /** Names the next step. */
  children: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ title, children, actions }: Props): ReactNode {
  return (
    <div className="empty-state">
      <h2>{title}</h2>
      <p>{children}</p>
      {actions && <div className="actions">{actions}</div>}
    </div>
  );
}
