import { exportOpen } from '../recordings/export.ts';
import { pickFiles } from '../recordings/file-picker.ts';
import { isSettled, startRecording, toggleRecording, useRecorder } from '../recordings/recorder.ts';
import { stepCommit } from '../store/commits.ts';
import { clearSelection, setRange, TABS, useView } from '../store/view.ts';
import { SEARCH_BOX_ID } from '../toolbar/search-box.tsx';
import { isTyping } from '../ui/keys.ts';
import { useSheetOpen } from './shortcut-sheet.tsx';

type Action = (() => unknown) | undefined;

function focusSearch(): void {
  const box = document.getElementById(SEARCH_BOX_ID) as HTMLInputElement | null;
  box?.focus();
  box?.select();
}

function modifiedAction(event: KeyboardEvent): Action {
  const recorder = useRecorder.getState();
  const key = event.key.toLowerCase();
  if (event.shiftKey) return key === 'e' ? () => startRecording(true) : undefined;
  if (key === 'e') return toggleRecording;
  if (key === 'f') return focusSearch;
  if (key === 's') return () => isSettled(recorder) && exportOpen();
  if (key === 'o') return () => recorder.phase === 'idle' && pickFiles();
  if (isTyping(event)) return undefined;
  if (key === 'arrowleft') return () => stepCommit(-1);
  return key === 'arrowright' ? () => stepCommit(1) : undefined;
}

function plainAction(event: KeyboardEvent): Action {
  if (isTyping(event)) return undefined;
  if (event.key === '?') return () => useSheetOpen.setState({ open: true });
  const tab = TABS[Number(event.key) - 1];
  if (tab) return () => useView.setState({ tab });
  if (event.key !== 'Escape') return undefined;
  const { selection, range } = useView.getState();
  // With nothing to clear, Esc is left to DevTools, which opens its drawer.
  return selection ? clearSelection : range && (() => setRange(undefined));
}

export function listenForShortcuts(): void {
  // On the body, and stopped there, because DevTools takes its own shortcuts from the panel's document.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented) {
      event.stopPropagation();
      return;
    }
    if (event.altKey) return;
    const action = event.ctrlKey || event.metaKey ? modifiedAction(event) : plainAction(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  document.body.addEventListener('keydown', onKeyDown);
}
