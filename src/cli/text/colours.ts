import picocolors from 'picocolors';

export type Colours = ReturnType<typeof picocolors.createColors>;

export const NO_COLOURS: Colours = picocolors.createColors(false);

/** Colours for standard output: only on a terminal or with FORCE_COLOR, and never with NO_COLOR. */
export function outputColours(): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(wanted && !NO_COLOR);
}
