import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
  shortcut?: string;
}

export function ToolButton({ icon: Icon, label, shortcut, children, ...rest }: Props): ReactNode {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button type="button" className="tool-button" aria-label={label} title={title} {...rest}>
      <Icon aria-hidden />
      {children}
    </button>
  );
}
