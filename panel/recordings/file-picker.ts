import { importFiles } from './open.ts';

const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true });
let take: (files: File[]) => void = importFiles;

export function mountFilePicker(): void {
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would be no change.
    input.value = '';
    take(files);
    take = importFiles;
  });
  input.addEventListener('cancel', () => {
    take = importFiles;
  });
  document.body.append(input);
}

export function pickFiles(onPicked: (files: File[]) => void = importFiles): void {
  take = onPicked;
  input.click();
}
