import type { ReactNode } from 'react';
import { formatDuration } from '../../src/analysis/format.ts';
import { type Colour, cssColour } from '../flame/palette.ts';
import { Swatch } from './swatch.tsx';

export interface Part {
  label: string;
  colour: Colour;
  /** Null or undefined where it was not measured. */
  time: number | null | undefined;
}

/** Where a stretch of time went, as one bar and as figures. */
export function TimeSplit({ label, parts }: { label: string; parts: readonly Part[] }): ReactNode {
  const total = parts.reduce((sum, { time }) => sum + (time ?? 0), 0);
  return (
    <div>
      {total > 0 && (
        <div className="time-split">
          {parts.map(
            ({ label, colour, time }) =>
              !!time && (
                <span key={label} style={{ flexGrow: (100 * time) / total, background: cssColour(colour) }} />
              ),
          )}
        </div>
      )}
      <ul aria-label={label}>
        {parts.map(({ label, colour, time }) => (
          <li key={label}>
            <div>
              <Swatch colour={colour} />
              {label}
            </div>
            <span className="figure">{typeof time === 'number' ? formatDuration(time) : 'not measured'}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
