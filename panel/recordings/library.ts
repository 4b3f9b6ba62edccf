import { create } from 'zustand';
import { medianRun } from '../../src/analysis/report.ts';
import type { SessionHeader } from '../../src/session/file.ts';
import type { Recording } from '../../src/session/recording.ts';
import type { Entry } from '../storage/database.ts';
import { useCurrent } from '../store/current.ts';
import { resetView, useView } from '../store/view.ts';

export interface OpenRecording {
  id: string;
  recording: Recording;
  run: number;
}

interface LibraryState {
  /** Newest first. */
  entries: Entry[];
  open: OpenRecording | undefined;
}

export const useLibrary = create<LibraryState>(() => ({ entries: [], open: undefined }));

/** Where the open recording came from, if not from our own capture. */
export function useOrigin(): SessionHeader['origin'] {
  return useLibrary(({ open }) => open?.recording.header.origin);
}

export function entryById(id: string): Entry | undefined {
  return useLibrary.getState().entries.find((entry) => entry.id === id);
}

export function setEntries(entries: Entry[]): void {
  useLibrary.setState({ entries: entries.toSorted((a, b) => b.addedAt - a.addedAt) });
}

export function changeEntry(id: string, change: Partial<Entry>): void {
  setEntries(
    useLibrary.getState().entries.map((entry) => (entry.id === id ? { ...entry, ...change } : entry)),
  );
}

export function countCommits({ runs }: Recording): number {
  return runs.reduce((sum, run) => sum + run.commits.length, 0);
}

/** Lists a recording under a name that no other has, and returns its id. */
export function addEntry(wanted: string, recording: Recording): string {
  const { entries } = useLibrary.getState();
  const taken = new Set(entries.map((entry) => entry.name));
  let name = wanted;
  for (let ordinal = 2; taken.has(name); ordinal++) name = `${wanted} (${ordinal})`;
  // randomUUID is missing where the viewer is served over plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  setEntries([{ id, name, addedAt: Date.now(), commits: countCommits(recording) }, ...entries]);
  return id;
}

/** Puts a recording in the views. Of several runs it starts with the median one, as `report` does. */
export function show(id: string, recording: Recording, chosenRun?: number): void {
  const run = chosenRun ?? (recording.runs.length > 1 ? medianRun(recording.runs) : 0);
  const session = recording.runs[run];
  resetView();
  // Samples have no commits, so the views that are about commits would be empty.
  if (recording.header.origin === 'monitor' && useView.getState().tab !== 'Compare')
    useView.setState({ tab: 'Profilers' });
  useLibrary.setState({ open: { id, recording, run } });
  useCurrent.setState({ session, revision: session.revision });
}

export function showNothing(): void {
  resetView();
  useLibrary.setState({ open: undefined });
  useCurrent.setState({ session: undefined });
}
