export interface RecordOptions {
  /** Store short before and after previews of changed values. Off by default. */
  previews?: boolean;
  /** Time function bodies on a plain production build. On by default. */
  bodyTimes?: boolean;
  /** Look up original names and places once recording has stopped. On by default. */
  sourceMaps?: boolean;
}
