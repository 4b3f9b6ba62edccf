import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { ToolButton } from '../ui/tool-button.tsx';
import type { Chart } from './chart.ts';
import { zoomStep } from './key-input.ts';

export function ZoomButtons({ chart }: { chart: Chart | undefined }): ReactNode {
  return (
    <>
      <ToolButton icon={ZoomIn} label="Zoom in" shortcut="W" onClick={() => chart && zoomStep(chart, 1)} />
      <ToolButton icon={ZoomOut} label="Zoom out" shortcut="S" onClick={() => chart && zoomStep(chart, -1)} />
      <ToolButton
        icon={Maximize}
        label="Reset zoom"
        shortcut="0"
        onClick={() => chart?.moveTo(undefined, true)}
      />
    </>
  );
}
