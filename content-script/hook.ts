import { installHook } from '../src/capture/hook/index.ts';

// All that runs in a page that nobody is recording. The agent and the relay are injected on demand.
installHook(window);
