import { NONE, type Session } from '../../session/model.ts';

/** Every render of a session as a plain object. */
export function rendersOf(session: Session, name?: string) {
  const { renders: table, types, reasons } = session;
  return Array.from({ length: table.length }, (_, row) => row)
    .filter((row) => table.reason[row] !== NONE)
    .map((row) => ({
      name: types[table.type[row]].name,
      parent: types[table.type[table.parent[row]]]?.name,
      commit: table.commit[row],
      instance: table.instance[row],
      key: session.instances.key[table.instance[row]],
      start: table.start[row],
      total: table.total[row],
      self: table.self[row],
      base: table.base[row],
      ...reasons[table.reason[row]],
    }))
    .filter((render) => name === undefined || render.name === name);
}

/** The Profiler calls, with only what `onRender` gets and any `estimated` mark. */
export const callsOf = (session: Session) =>
  session.profilerCalls.map(({ source: _s, commit: _c, parent: _p, ...call }) => call);

export function countNames(names: string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

export const renderCounts = (session: Session) => countNames(rendersOf(session).map(({ name }) => name));
