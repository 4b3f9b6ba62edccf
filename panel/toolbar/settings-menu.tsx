import { Settings as SettingsIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEnvironment } from '../store/environment.ts';
import { changeSettings, useSettings } from '../store/settings.ts';
import { MillisecondsField } from '../ui/milliseconds-field.tsx';
import { Popover } from '../ui/popover.tsx';
import { ToolButton } from '../ui/tool-button.tsx';
import { SelectorForm } from './selector-form.tsx';

function Switch({
  name,
  label,
  hint,
}: {
  name: 'previews' | 'bodyTimes';
  label: string;
  hint: string;
}): ReactNode {
  const checked = useSettings((settings) => settings[name]);
  return (
    <>
      <label>
        <input type="checkbox" checked={checked} onChange={() => changeSettings({ [name]: !checked })} />
        {label}
      </label>
      <p className="hint">{hint}</p>
    </>
  );
}

export function SettingsMenu(): ReactNode {
  const { slowRenderMs, slowHandlerMs } = useSettings();
  const inDevtools = useEnvironment(({ page }) => page !== undefined);
  return (
    <Popover trigger={<ToolButton icon={SettingsIcon} label="Settings" />} label="Settings">
      <div className="form-columns">
        <div className="form">
          <h2>Thresholds</h2>
          <MillisecondsField
            label="A render is slow over"
            value={slowRenderMs}
            onChange={(value) => changeSettings({ slowRenderMs: value })}
          />
          <MillisecondsField
            label="A handler is slow over"
            value={slowHandlerMs}
            onChange={(value) => changeSettings({ slowHandlerMs: value })}
          />
          {inDevtools && (
            <>
              <h2>From the next recording on</h2>
              <Switch
                name="previews"
                label="Keep previews of changed values"
                hint="Exports will hold them, and they may be private."
              />
              <Switch
                name="bodyTimes"
                label="Time components on production builds"
                hint="Measures function bodies where React has no timers."
              />
            </>
          )}
        </div>
        {inDevtools && <SelectorForm />}
      </div>
    </Popover>
  );
}
