import type { PageMessage } from './protocol.ts';

// Once the next page's response has come, nothing that the old one sends reaches Playwright. So the old page
// leaves its last messages in the tab's storage, and the next one takes them out before the app's code runs.
const KEY = '__RENDER_PROFILER_UNSENT__';

export function handOver(messages: PageMessage[]): void {
  // A frame's write would fire a `storage` event in the page that stays.
  if (window !== top || messages.length === 0) return;
  try {
    sessionStorage.setItem(KEY, JSON.stringify(messages));
  } catch {
    // Storage is full or forbidden.
  }
}

export function takeOver(): PageMessage[] {
  try {
    const text = window === top ? sessionStorage.getItem(KEY) : null;
    if (text === null) return [];
    sessionStorage.removeItem(KEY);
    return [...JSON.parse(text)];
  } catch {
    return [];
  }
}
