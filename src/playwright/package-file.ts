import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of a file in this package, whether the code runs from the source or from the build. */
export function packageFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('render-profiler/package.json')), path);
}
