import type { ReactNode } from 'react';
import { medianRun } from '../../src/analysis/report.ts';
import { show, useLibrary } from '../recordings/library.ts';

export function RunPicker(): ReactNode {
  const open = useLibrary((library) => library.open);
  if (!open || open.recording.runs.length < 2) return null;
  const { id, recording, run } = open;
  const median = medianRun(recording.runs);
  return (
    <select aria-label="Run" value={run} onChange={({ target }) => show(id, recording, Number(target.value))}>
      {[...recording.runs.keys()].map((each) => (
        <option key={each} value={each}>
          Run {each + 1} of {recording.runs.length}
          {each === median && ' (median)'}
        </option>
      ))}
    </select>
  );
}
