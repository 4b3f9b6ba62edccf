import type { ReactNode } from 'react';
import type { ComponentType } from '../../src/session/model.ts';

interface Props {
  tone?: 'warning' | 'danger' | 'good';
  title?: string;
  children: ReactNode;
}

export function Badge({ tone, title, children }: Props): ReactNode {
  return (
    <span className={tone ? `badge ${tone}` : 'badge'} title={title}>
      {children}
    </span>
  );
}

export function TypeBadges({ type }: { type: ComponentType }): ReactNode {
  return (
    <>
      {type.memo && <Badge title="Skips a render when its props are the same">memo</Badge>}
      {type.compiled && <Badge title="Built by React Compiler">compiled</Badge>}
    </>
  );
}
