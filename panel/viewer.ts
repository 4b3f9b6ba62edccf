import { openServed } from './recordings/open.ts';
import { createPlainHost } from './shell/plain-host.ts';
import { startPanel } from './shell/start.tsx';

await startPanel(createPlainHost());
await openServed('./session');
