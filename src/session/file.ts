// Pages write session files too, so this module imports no validator.

export const FORMAT = 'render-profiler-session';
export const VERSION = 1;
export const FILE_ENDING = '\n]}\n';

export interface SessionHeader {
  name?: string;
  /** An ISO 8601 time. */
  createdAt?: string;
  /** Set when the data did not come from our own capture. */
  origin?: 'react-devtools' | 'monitor';
  /** The file holds previews of the app's values. */
  previews?: true;
  /** Two files with the same value were recorded in turns, so their runs compare in pairs. */
  interleaved?: string;
}

/** The file in pieces, one chunk a line, for writers that would rather not build one huge string. */
export function sessionFileParts(header: SessionHeader, chunkTexts: readonly string[]): string[] {
  const opening = JSON.stringify({ format: FORMAT, version: VERSION, ...header }).slice(0, -1);
  const parts = [`${opening},"chunks":[`];
  for (const [index, text] of chunkTexts.entries()) parts.push(index === 0 ? '\n' : ',\n', text);
  parts.push(FILE_ENDING);
  return parts;
}

export function sessionFileText(header: SessionHeader, chunkTexts: readonly string[]): string {
  return sessionFileParts(header, chunkTexts).join('');
}

/** Puts a chunk from a page, which knows nothing of runs, into the given run. */
export function inRun(chunkText: string, run: number): string {
  // The last of two equal keys wins, so a page cannot choose its own run.
  return run === 0 ? chunkText : `${chunkText.trimEnd().slice(0, -1)},"run":${run}}`;
}
