import { create } from 'zustand';
import type { ReadOptions } from '../../src/formats/input/pace.ts';

export interface Task {
  id: number;
  label: string;
  /** From 0 to 1; absent while unknown. */
  fraction?: number;
  cancel(): void;
}

export const useTasks = create<{ tasks: Task[] }>(() => ({ tasks: [] }));

let lastId = 0;

/** Shows long work with its progress and a Cancel button. Resolves to undefined as soon as it is cancelled. */
export async function runTask<Result>(
  label: string,
  work: (options: Required<ReadOptions>) => Promise<Result>,
): Promise<Result | undefined> {
  const id = ++lastId;
  const controller = new AbortController();
  const { signal } = controller;
  const change = (next: (tasks: Task[]) => Task[]): void =>
    useTasks.setState(({ tasks }) => ({ tasks: next(tasks) }));
  const onProgress = (fraction: number): void =>
    change((tasks) => tasks.map((task) => (task.id === id ? { ...task, fraction } : task)));
  const cancelled = new Promise<undefined>((resolve) => {
    signal.addEventListener('abort', () => resolve(undefined));
  });

  change((tasks) => [...tasks, { id, label, cancel: () => controller.abort() }]);
  try {
    return await Promise.race([cancelled, work({ signal, onProgress })]);
  } finally {
    change((tasks) => tasks.filter((task) => task.id !== id));
  }
}
