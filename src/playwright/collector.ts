import type { PageStatus } from '../capture/api.ts';
import { InputError } from '../session/input-error.ts';
import { addNotice, appendChunk, createRecording, type Recording } from '../session/recording.ts';

/** Gathers what documents send into one recording. Pages are not trusted, so what is malformed is counted. */
export class Collector {
  readonly recording: Recording = createRecording({ createdAt: new Date().toISOString() });
  /** Sources that sent all they held as they began to unload. Their closing chunk may never arrive. */
  readonly leaving: Set<string> = new Set();
  private dropped = 0;

  addChunk(text: unknown): void {
    try {
      if (typeof text !== 'string') throw new InputError('a chunk is not text');
      appendChunk(this.recording, text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.dropped++;
    }
  }

  /** Notes what is missing, given the status of each document that was open at the end. */
  finish(statuses: PageStatus[]): void {
    const { recording, dropped, leaving } = this;
    if (dropped > 0) {
      addNotice(recording, { kind: 'dropped', count: dropped, message: 'The page sent malformed data.' });
    }
    const [{ sources, roots }] = recording.runs;
    for (const [index, { id, url, ended }] of sources.entries()) {
      if (ended) continue;
      if (!leaving.has(id)) {
        const message = `${url} closed, crashed or hung before its last data arrived.`;
        addNotice(recording, { kind: 'gap', message });
      } else if (roots.some(({ source }) => source === index)) {
        const message = `${url} was replaced before it could finish, so its very last renders may be missing.`;
        addNotice(recording, { kind: 'gap', message });
      }
    }
    if (statuses.some(({ hook }) => hook === 'disabled')) {
      addNotice(recording, { kind: 'note', message: "The page disabled React's DevTools hook." });
    }
  }
}
