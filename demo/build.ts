import { build, type InlineConfig, mergeConfig, type Rolldown } from 'vite';

export interface BuildOptions {
  /** React's build, `development` by default. The other two are minified. */
  build?: 'development' | 'profiling' | 'production';
  /** Merged into the demo's own Vite settings. */
  vite?: InlineConfig;
}

/** Builds the demo in memory, and gives each file by its path. */
export async function buildDemo(options: BuildOptions): Promise<Map<string, string | Uint8Array>> {
  const { build: react = 'development', vite = {} } = options;
  const mode = react === 'development' ? 'development' : 'production';
  const config: InlineConfig = {
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: react === 'profiling' ? { 'react-dom/client': 'react-dom/profiling' } : undefined },
    build: { write: false, outDir: '.', assetsDir: '', sourcemap: true, minify: mode === 'production' },
  };
  const hadNodeEnv = 'NODE_ENV' in process.env;
  const { output } = (await build(mergeConfig(config, vite))) as Rolldown.RolldownOutput;
  // Vite sets it for the whole process.
  if (!hadNodeEnv) delete process.env.NODE_ENV;
  return new Map(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
}
