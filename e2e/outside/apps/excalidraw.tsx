import { Excalidraw } from '@excalidraw/excalidraw';
import '@excalidraw/excalidraw/index.css';
import { createRoot } from 'react-dom/client';

// Without this, fonts come from a public host.
Object.assign(window, { EXCALIDRAW_ASSET_PATH: '/' });

function Whiteboard() {
  return (
    <div style={{ position: 'fixed', inset: 0 }}>
      <Excalidraw autoFocus excalidrawAPI={(api) => Object.assign(window, { whiteboard: api })} />
    </div>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(<Whiteboard />);
