import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libraryEntries, root } from '../vite.config.ts';

/** Writes declarations for the library's entry points, and for what they import, to dist/types. */
export function buildTypes(): void {
  const outDir = join(root, 'dist/types');
  const files = libraryEntries.map((entry) => join(root, entry));
  const project = join(root, '.cache/tsconfig.types.json');
  const compilerOptions = {
    noEmit: false,
    // Checking is the job of `npm test`.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(root, 'src'),
    outDir,
  };
  mkdirSync(join(root, '.cache'), { recursive: true });
  writeFileSync(
    project,
    JSON.stringify({ extends: '../tsconfig.json', compilerOptions, files, include: [] }),
  );
  rmSync(outDir, { recursive: true, force: true });
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', project], {
    stdio: 'inherit',
  });
}
