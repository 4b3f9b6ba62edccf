import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import './shell.css';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Host, InspectedPage } from '../host/host.ts';
import { mountFilePicker } from '../recordings/file-picker.ts';
import { refreshEntries } from '../recordings/keep.ts';
import { connectHost } from '../store/environment.ts';
import { useSettings } from '../store/settings.ts';
import { Toolbar } from '../toolbar/toolbar.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { followFindings } from '../views/findings/findings-store.ts';
import { DropTarget } from './drop-target.tsx';
import { Messages, Tasks } from './messages.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { Views } from './views.tsx';
import { WarningsBanner } from './warnings.tsx';

function Panel(): ReactNode {
  return (
    <>
      <Toolbar />
      <main className="fill">
        <Messages />
        <ErrorBoundary name="The panel">
          <Views />
          <WarningsBanner />
        </ErrorBoundary>
        <Tasks />
        <DropTarget />
      </main>
    </>
  );
}

function followFlashSetting(page: InspectedPage): void {
  if (useSettings.getState().flashRenders) page.flashRenders(true);
  useSettings.subscribe(({ flashRenders }, before) => {
    if (flashRenders !== before.flashRenders) page.flashRenders(flashRenders);
  });
}

/** Resolves once the kept recordings are listed. */
export function startPanel(host: Host): Promise<void> {
  connectHost(host);
  if (host.page) followFlashSetting(host.page);
  followFindings();
  mountFilePicker();
  listenForShortcuts();
  createRoot(document.getElementById('root') as HTMLElement).render(<Panel />);
  return refreshEntries();
}
