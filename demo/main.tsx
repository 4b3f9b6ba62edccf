import { createRoot } from 'react-dom/client';
import './base.css';
import './profile.css';
import { App } from './app.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
