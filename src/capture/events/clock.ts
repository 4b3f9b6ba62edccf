/** Drops floating-point noise, which would cost ten bytes a number in the file. */
export const tidy = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;

export function span(start: number, end: number): { start: number; duration: number } {
  return { start: tidy(start), duration: tidy(Math.max(0, end - start)) };
}
