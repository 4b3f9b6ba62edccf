import { NONE, type Session } from '../session/model.ts';
import { known, listChanges } from './render-facts.ts';

const COLUMNS = [
  'kind',
  'name',
  'commit',
  'start_ms',
  'duration_ms',
  'self_ms',
  'base_ms',
  'phase',
  'causes',
  'detail',
  'key',
  'place',
  'estimated',
  'weight',
  'tags',
] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

function cell(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet would run text that starts like a formula, and a terminal would obey control characters.
  const inert = value.replace(/^(?=\s*[=+\-@]|[\t\r\n])/, "'").replace(/[^\P{Cc}\t\r\n]/gu, '\uFFFD');
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function* renderRows(session: Session): Generator<Row> {
  const { renders } = session;
  for (let row = 0; row < renders.length; row++) {
    if (renders.reason[row] === NONE) continue;
    const reason = session.reasons[renders.reason[row]];
    const { name, place } = session.types[renders.type[row]];
    const root = session.roots[session.commits[renders.commit[row]].root];
    yield {
      kind: 'render',
      name,
      commit: renders.commit[row] + 1,
      start_ms: known(renders.start[row] - session.start),
      duration_ms: known(renders.total[row]),
      self_ms: known(renders.self[row]),
      base_ms: known(renders.base[row]),
      phase: reason.causes.includes('mount') ? 'mount' : 'update',
      causes: reason.causes.join(' '),
      detail: listChanges(reason),
      key: session.instances.key[renders.instance[row]],
      place: place?.file && (place.line ? `${place.file}:${place.line}` : place.file),
      estimated: root.times === 'body' ? 'function bodies only' : undefined,
    };
  }
}

function* otherRows(session: Session): Generator<Row> {
  const timed = (start: number, duration: number): Row => ({
    start_ms: known(start - session.start),
    duration_ms: known(duration),
  });
  for (const call of session.profilerCalls) {
    yield {
      kind: 'profiler',
      name: call.id,
      commit: call.commit === NONE ? undefined : call.commit + 1,
      ...timed(call.startTime + session.sources[call.source].offset, call.actualDuration),
      base_ms: known(call.baseDuration),
      phase: call.phase,
      estimated: call.estimated,
      weight: call.weight,
      tags: call.tags && JSON.stringify(call.tags),
    };
  }
  for (const { type, prop, start, duration } of session.handlerCalls) {
    yield { kind: 'handler', name: session.types[type].name, ...timed(start, duration), detail: prop };
  }
  for (const { event, target, start, duration } of session.interactions) {
    yield { kind: 'interaction', name: event, ...timed(start, duration), detail: target };
  }
  for (const { kind, name, origin, start, duration, weight, tags } of session.timings) {
    yield {
      kind,
      name,
      ...timed(start, duration),
      detail: origin,
      weight,
      tags: tags && JSON.stringify(tags),
    };
  }
  for (const { message } of session.notices) yield { kind: 'warning', detail: message };
}

/** One table, whose first column says what each row is. A missing time is an empty cell. */
export function* writeCsv(session: Session): Generator<string> {
  yield `${COLUMNS.join(',')}\r\n`;
  for (const rows of [renderRows(session), otherRows(session)]) {
    for (const row of rows) yield `${COLUMNS.map((column) => cell(row[column])).join(',')}\r\n`;
  }
}
