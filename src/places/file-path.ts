export const MAX_TEXT = 1000;

export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '').slice(0, MAX_TEXT);

/** `webpack://shop/./src/a.tsx` and `http://localhost/src/a.tsx?t=1` are both `src/a.tsx`. */
export function filePath(url: string): string {
  const path = withoutQuery(url)
    .replace(/^file:\/\//, '')
    .replace(/^[\w+-]+:\/\/[^/]*\/(?:@fs(?=\/))?/, '')
    .replace(/^(?:\[project\]\/|\([\w-]+\)\/(?=\.)|\.\.?\/)+/, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

const PACKAGES = 'node_modules/';

/**
 * Makes paths start at the project, whose folder is the one that holds the packages. Some development servers
 * give absolute paths, which are long and tell who recorded the file.
 */
export function createPathShortener(): (places: { file?: string }[]) => void {
  const projects = new Set<string>();
  return (places) => {
    for (const { file = '' } of places) {
      const end = file.indexOf(`/${PACKAGES}`);
      if (end > 0 && file.startsWith('/')) projects.add(file.slice(0, end + 1));
    }
    for (const place of places) {
      const { file } = place;
      if (file === undefined) continue;
      const project = [...projects].find((folder) => file.startsWith(folder)) ?? '';
      place.file = file.slice(Math.max(project.length, file.lastIndexOf(PACKAGES)));
    }
  };
}
