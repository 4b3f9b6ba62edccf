import { ChevronDown, Download } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { EXPORTERS, type ExportFormat } from '../../src/formats/exporters.ts';
import { exportOpen } from '../recordings/export.ts';
import { useLibrary } from '../recordings/library.ts';
import { isSettled, useRecorder } from '../recordings/recorder.ts';
import { MOD } from '../ui/keys.ts';
import { ToolButton } from '../ui/tool-button.tsx';

const OTHER_FORMATS = (Object.keys(EXPORTERS) as ExportFormat[]).filter((format) => format !== 'session');

export function ExportButtons(): ReactNode {
  const settled = useRecorder(isSettled);
  const disabled = useLibrary(({ open }) => !open) || !settled;
  return (
    <>
      <ToolButton
        icon={Download}
        label="Export"
        shortcut={`${MOD}+S`}
        disabled={disabled}
        onClick={() => exportOpen()}
      >
        <span className="wide-only">Export</span>
      </ToolButton>
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger asChild disabled={disabled}>
          <ToolButton icon={ChevronDown} label="Other formats" />
        </DropdownMenu.Trigger>
        <DropdownMenu.Content className="popover menu" align="start" sideOffset={2} collisionPadding={4}>
          {OTHER_FORMATS.map((format) => (
            <DropdownMenu.Item key={format} onSelect={() => exportOpen(format)}>
              {EXPORTERS[format].label}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Root>
    </>
  );
}
