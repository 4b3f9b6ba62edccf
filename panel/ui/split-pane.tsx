import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { useNarrow } from './use-narrow.ts';
import './split-pane.css';

const MIN_PERCENT = 15;
const MAX_PERCENT = 80;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 3, ArrowUp: 3, ArrowRight: -3, ArrowDown: -3 };

interface Props {
  children: ReactNode;
  /** Goes to the right in a wide panel and below in a narrow one. With none, the main pane has all the room. */
  side: ReactNode;
  sideLabel: string;
  /** The side pane's first share of the room. */
  percent?: number;
}

export function SplitPane({ children, side, sideLabel, percent = 30 }: Props): ReactNode {
  const stacked = useNarrow();
  const container = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<number>();
  const share = chosen ?? (stacked ? Math.max(percent, 40) : percent);
  const resize = (next: number): void => setChosen(Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, next)));

  function drag(event: PointerEvent): void {
    if (!container.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { right, bottom, width, height } = container.current.getBoundingClientRect();
    resize(100 * (stacked ? (bottom - event.clientY) / height : (right - event.clientX) / width));
  }

  function step(event: KeyboardEvent): void {
    if (event.key in KEY_STEPS) resize(share + KEY_STEPS[event.key]);
  }

  return (
    <div ref={container} className={stacked ? 'split-pane stacked' : 'split-pane'}>
      <div className="fill">{children}</div>
      {side && (
        <>
          <hr
            tabIndex={0}
            aria-label={`Resize ${sideLabel}`}
            aria-orientation={stacked ? 'horizontal' : 'vertical'}
            aria-valuenow={Math.round(share)}
            aria-valuemin={MIN_PERCENT}
            aria-valuemax={MAX_PERCENT}
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={drag}
            onKeyDown={step}
          />
          <section aria-label={sideLabel} className="fill" style={{ flex: `0 0 ${share}%` }}>
            {side}
          </section>
        </>
      )}
    </div>
  );
}
