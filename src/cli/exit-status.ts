export const EXIT_STATUS = {
  /** A broken budget or a regression. */
  worse: 1,
  badInput: 2,
  /** What shells report for Ctrl-C. */
  interrupted: 130,
} as const;
