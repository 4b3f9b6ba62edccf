import { create } from 'zustand';
import type { Host, InspectedPage, PageState } from '../host/host.ts';

export interface EnvironmentState {
  /** It changes after the document's CSS variables have, so a canvas can read them at once. */
  theme: 'light' | 'dark';
  /** Both are absent on a plain page. */
  page?: InspectedPage;
  pageState?: PageState;
}

export const useEnvironment = create<EnvironmentState>(() => ({ theme: 'light' }));

/** Keeps the store in step with the host for as long as the panel is open. */
export function connectHost(host: Host): void {
  const { page } = host;
  const followTheme = (): void => {
    const theme = host.theme();
    document.documentElement.dataset.theme = theme;
    useEnvironment.setState({ theme });
  };
  const followPage = (): void => useEnvironment.setState({ page, pageState: page?.state() });
  host.onTheme(followTheme);
  page?.subscribe(followPage);
  followTheme();
  followPage();
}
