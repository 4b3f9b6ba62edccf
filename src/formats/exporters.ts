import { type Recording, recordingParts } from '../session/recording.ts';
import { writeChromeTrace } from './chrome-trace.ts';
import { writeCsv } from './csv.ts';
import { writeSpeedscope } from './speedscope.ts';

export type ExportFormat = 'session' | 'trace' | 'speedscope' | 'csv';

export interface Exporter {
  label: string;
  /** With its leading dot. */
  extension: string;
  mimeType: string;
  /** The file's text in pieces of about 64 KiB. A session file holds every run, the others only `run`. */
  write(recording: Recording, run: number): Iterable<string>;
}

function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece: string[] = [];
  let length = 0;
  for (const text of texts) {
    piece.push(text);
    length += text.length;
    if (length < 65_536) continue;
    yield piece.join('');
    piece = [];
    length = 0;
  }
  yield piece.join('');
}

export const EXPORTERS: Record<ExportFormat, Exporter> = {
  session: {
    label: 'Session JSON',
    extension: '.session.json',
    mimeType: 'application/json',
    write: (recording) => recordingParts(recording),
  },
  trace: {
    label: 'Chrome trace',
    extension: '.trace.json',
    mimeType: 'application/json',
    write: ({ runs }, run) => inPieces(writeChromeTrace(runs[run])),
  },
  speedscope: {
    label: 'speedscope',
    extension: '.speedscope.json',
    mimeType: 'application/json',
    write: ({ runs, header }, run) => inPieces(writeSpeedscope(runs[run], header.name)),
  },
  csv: {
    label: 'CSV',
    extension: '.csv',
    mimeType: 'text/csv',
    write: ({ runs }, run) => inPieces(writeCsv(runs[run])),
  },
};
