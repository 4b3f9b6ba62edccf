import { Circle, RotateCw, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { startRecording, toggleRecording, useRecorder } from '../recordings/recorder.ts';
import { MOD } from '../ui/keys.ts';
import { ToolButton } from '../ui/tool-button.tsx';

export function RecordButtons(): ReactNode {
  const phase = useRecorder((recorder) => recorder.phase);
  const recording = phase === 'recording' || phase === 'stopping';
  const label = recording ? 'Stop' : 'Record';
  return (
    <>
      <ToolButton
        icon={recording ? Square : Circle}
        label={label}
        shortcut={`${MOD}+E`}
        className={`tool-button record ${phase}`}
        // A disabled button would lose the keyboard's focus between Record and Stop.
        aria-disabled={phase === 'starting' || phase === 'stopping'}
        onClick={toggleRecording}
      >
        {label}
      </ToolButton>
      <ToolButton
        icon={RotateCw}
        label="Reload and record"
        shortcut={`${MOD}+Shift+E`}
        disabled={phase !== 'idle'}
        onClick={() => startRecording(true)}
      />
    </>
  );
}
