import { Keyboard } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { MOD } from '../ui/keys.ts';
import { Popover } from '../ui/popover.tsx';
import { ToolButton } from '../ui/tool-button.tsx';

export const useSheetOpen = create(() => ({ open: false }));

const GROUPS: Record<string, [what: string, ...keys: string[]][]> = {
  Anywhere: [
    ['Record or stop', `${MOD}+E`],
    ['Reload and record', `${MOD}+Shift+E`],
    ['Import, export', `${MOD}+O`, `${MOD}+S`],
    ['Search, next match', `${MOD}+F`, 'Enter'],
    ['Previous, next commit', `${MOD}+←`, `${MOD}+→`],
    ['Go to a view', '1 … 6'],
    ['Clear the selection, then the range', 'Esc'],
    ['This sheet', '?'],
  ],
  'In a flame chart': [
    ['Zoom in', 'W', '+'],
    ['Zoom out', 'S', '−'],
    ['Zoom at the pointer', `${MOD}+wheel`, 'pinch'],
    ['Pan', 'A', 'D', 'drag'],
    ['Fit the selection', 'Enter', 'double-click'],
    ['Reset the zoom', '0'],
    ['Move the selection', '←', '↑', '→', '↓'],
    ['Next, previous match', 'N', 'Shift+N'],
  ],
};

export function ShortcutSheet(): ReactNode {
  const open = useSheetOpen((sheet) => sheet.open);
  return (
    <Popover
      trigger={<ToolButton icon={Keyboard} label="Keyboard shortcuts" shortcut="?" />}
      label="Keyboard shortcuts"
      open={open}
      onOpenChange={(next) => useSheetOpen.setState({ open: next })}
    >
      <div className="form-columns">
        {Object.entries(GROUPS).map(([title, shortcuts]) => (
          <div key={title} className="form">
            <h2>{title}</h2>
            <dl className="shortcuts">
              {shortcuts.map(([what, ...keys]) => (
                <div key={what}>
                  <dt>{what}</dt>
                  {keys.map((key) => (
                    <dd key={key}>
                      <kbd>{key}</kbd>
                    </dd>
                  ))}
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </Popover>
  );
}
