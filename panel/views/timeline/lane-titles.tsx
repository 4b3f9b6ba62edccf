import { ChevronDown, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Band } from '../../flame/layout.ts';
import { changeSettings, useSettings } from '../../store/settings.ts';

const INDENT = 7;
const DEEPEST_INDENT = 4;

function toggle(id: string): void {
  const { collapsedLanes } = useSettings.getState();
  const others = collapsedLanes.filter((each) => each !== id);
  changeSettings({ collapsedLanes: others.length < collapsedLanes.length ? others : [...others, id] });
}

/** The column of lane names, each beside its band of the canvas. */
export function LaneTitles({ bands, children }: { bands: readonly Band[]; children: ReactNode }): ReactNode {
  return (
    <div className="lane-titles">
      <div className="lane-tools">{children}</div>
      <ul aria-label="Lanes">
        {bands.map(({ lane: { id, title, depth = 0 }, height, collapsed, member }) =>
          member ? (
            <li
              key={`member ${id}`}
              className="member truncate"
              title={title}
              style={{ height, textIndent: INDENT * Math.min(depth, DEEPEST_INDENT) }}
            >
              {title}
            </li>
          ) : (
            <li key={`lane ${id}`} style={{ height }}>
              <button type="button" aria-expanded={!collapsed} title={title} onClick={() => toggle(id)}>
                {collapsed ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
                <span className="truncate">{title}</span>
              </button>
            </li>
          ),
        )}
      </ul>
    </div>
  );
}
