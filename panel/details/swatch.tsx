import type { ReactNode } from 'react';
import { type Colour, cssColour } from '../flame/palette.ts';

export function Swatch({ colour }: { colour: Colour }): ReactNode {
  return <span className="swatch" style={{ background: cssColour(colour) }} />;
}
