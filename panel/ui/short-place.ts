/** `cart.tsx:35`. An index file is named with its folder, and a dependency's with its package. */
export function shortenPlace(place: string): string {
  const folders = place.split('/');
  const file = folders.pop() ?? '';
  const modules = folders.lastIndexOf('node_modules');
  if (modules !== -1) {
    const length = folders[modules + 1]?.startsWith('@') ? 2 : 1;
    return [...folders.slice(modules + 1, modules + 1 + length), file].join('/');
  }
  return /^(index|page|layout)\./.test(file) ? [...folders.slice(-1), file].join('/') : file;
}
