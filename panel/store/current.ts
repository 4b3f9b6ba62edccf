import { create } from 'zustand';
import type { Session } from '../../src/session/model.ts';

export interface CurrentState {
  /** The run on show. It grows in place while recording. */
  session: Session | undefined;
  /** Changes whenever the views should read the session again, a few times a second at most. */
  revision: number;
  /** The session is still being recorded. */
  live: boolean;
}

export const useCurrent = create<CurrentState>(() => ({ session: undefined, revision: 0, live: false }));

/** The session on show, for views, which are mounted only while there is one. Renders again as it grows. */
export function useSession(): Session {
  const { session } = useCurrent();
  if (!session) throw new Error('A view was mounted with no recording open.');
  return session;
}
