import { Ban, Upload, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { pickFiles } from '../recordings/file-picker.ts';
import { useLibrary } from '../recordings/library.ts';
import { deleteRecording } from '../recordings/manage.ts';
import { useRecorder } from '../recordings/recorder.ts';
import { ShortcutSheet } from '../shell/shortcut-sheet.tsx';
import { WarningsButton } from '../shell/warnings.tsx';
import { useEnvironment } from '../store/environment.ts';
import { changeSettings, useSettings } from '../store/settings.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { MOD } from '../ui/keys.ts';
import { ToolButton } from '../ui/tool-button.tsx';
import { ExportButtons } from './export-buttons.tsx';
import { RecordButtons } from './record-buttons.tsx';
import { RecordingsMenu } from './recordings-menu.tsx';
import { RunPicker } from './run-picker.tsx';
import { SearchBox } from './search-box.tsx';
import { SettingsMenu } from './settings-menu.tsx';
import { Status } from './status.tsx';
import './toolbar.css';

export function Toolbar(): ReactNode {
  const inDevtools = useEnvironment(({ page }) => page !== undefined);
  const idle = useRecorder(({ phase }) => phase === 'idle');
  const openId = useLibrary(({ open }) => open?.id);
  const flashRenders = useSettings((settings) => settings.flashRenders);
  return (
    <header className="toolbar">
      <h1 className="visually-hidden">Render Profiler</h1>
      {inDevtools && <RecordButtons />}
      <ToolButton
        icon={Ban}
        label="Clear"
        title="Clear: delete the open recording"
        disabled={!idle || !openId}
        onClick={() => openId && deleteRecording(openId)}
      />
      <span className="divider" />
      <ToolButton
        icon={Upload}
        label="Import"
        shortcut={`${MOD}+O`}
        disabled={!idle}
        onClick={() => pickFiles()}
      >
        <span className="wide-only">Import</span>
      </ToolButton>
      <ExportButtons />
      <span className="divider" />
      <RecordingsMenu />
      <ErrorBoundary key={openId} name="The toolbar" compact>
        <RunPicker />
        <SearchBox />
        <Status />
        <WarningsButton />
      </ErrorBoundary>
      {inDevtools && (
        <ToolButton
          icon={Zap}
          label="Flash renders on the page"
          aria-pressed={flashRenders}
          onClick={() => changeSettings({ flashRenders: !flashRenders })}
        />
      )}
      <ShortcutSheet />
      <SettingsMenu />
    </header>
  );
}
