import { createRequire } from 'node:module';

/** Loads the first of the packages that the file `from` could import, if any is installed. */
export function requireFirst<Module>(from: string, names: string[]): Module | undefined {
  const require = createRequire(from);
  const name = names.find((candidate) => {
    try {
      return require.resolve(candidate);
    } catch {
      return false;
    }
  });
  return name === undefined ? undefined : require(name);
}
