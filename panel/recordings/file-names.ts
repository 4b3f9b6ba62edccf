/** A recording's name in a form that every file system takes. */
export function fileStem(name: string): string {
  const words = name.match(/[\p{L}\p{N}_]+/gu) ?? ['recording'];
  return words.join('-').slice(0, 60);
}

/** What to call an imported file: the name that it was exported under, unless it has been renamed since. */
export function nameOfFile(fileName: string, exportedAs: string | undefined): string {
  const stem = fileName.replace(/(\.session)?(\.(json|jsonl|ndjson))?(\.gz)?$/i, '') || fileName;
  return exportedAs && fileStem(exportedAs) === stem ? exportedAs : stem;
}
