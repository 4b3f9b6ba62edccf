import type { Session } from '../session/model.ts';

/** `file:line` of a component type, where a source map gave it. */
export function placeOf(session: Session, type: number): string | undefined {
  const { file, line } = session.types[type].place ?? {};
  return file && line ? `${file}:${line}` : file;
}
