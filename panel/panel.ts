import { createDevtoolsHost } from './host/devtools-host.ts';
import { startPanel } from './shell/start.tsx';

startPanel(createDevtoolsHost());
