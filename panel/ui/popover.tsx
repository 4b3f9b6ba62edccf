import { Popover as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './popover.css';

interface Props {
  /** A button. */
  trigger: ReactElement;
  label: string;
  align?: 'start' | 'end';
  open?: boolean;
  onOpenChange?(open: boolean): void;
  children: ReactNode;
}

export function Popover({ trigger, label, align = 'end', children, ...state }: Props): ReactNode {
  return (
    <Primitive.Root {...state}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          className="popover"
          aria-label={label}
          align={align}
          sideOffset={2}
          collisionPadding={4}
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
