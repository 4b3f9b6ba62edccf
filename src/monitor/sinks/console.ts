import type { Sink } from '../batch.ts';

export function consoleSink(output: Pick<Console, 'table'> = console): Sink {
  return ({ samples, measures }) => {
    for (const rows of [samples, measures]) {
      if (rows.length > 0) output.table(rows.map(({ tags, ...sample }) => ({ ...tags, ...sample })));
    }
  };
}
