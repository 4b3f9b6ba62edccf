import { type ReactNode, useEffect, useState } from 'react';
import { importFiles } from '../recordings/open.ts';

/** Takes files that are dropped anywhere in the window. */
export function DropTarget(): ReactNode {
  // Entering a child comes before leaving its parent, so only a count tells when the drag has left.
  const [entered, setEntered] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    const onFiles = (
      type: `drag${'enter' | 'over' | 'leave'}` | 'drop',
      act?: (files: File[]) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act?.([...event.dataTransfer.files]);
      };
      window.addEventListener(type, listener, { signal: controller.signal });
    };
    onFiles('dragenter', () => setEntered((count) => count + 1));
    onFiles('dragleave', () => setEntered((count) => Math.max(0, count - 1)));
    onFiles('dragover');
    onFiles('drop', (files) => {
      setEntered(0);
      importFiles(files);
    });
    return () => controller.abort();
  }, []);

  return entered > 0 && <div className="drop-target">Drop to open</div>;
}
