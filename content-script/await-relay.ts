import { readGlobal } from './globals.ts';

// Apart from the agent, which is also injected with no relay to follow, to flash renders.
readGlobal('agent')?.awaitRelay();
