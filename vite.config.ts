import { join } from 'node:path';
import { crx, type ManifestV3Export } from '@crxjs/vite-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig, type InlineConfig, mergeConfig, type Plugin } from 'vite';
import { INJECTED, optionsScripts } from './content-script/files.ts';
import manifest from './manifest.json' with { type: 'json' };

type Browser = 'chrome' | 'firefox';

export const root = import.meta.dirname;

const LIBRARY_ENTRIES = {
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
  playwright: 'src/playwright/index.ts',
  monitor: 'src/monitor/index.ts',
  css: 'src/css-profile/index.ts',
  postcss: 'src/css-profile/postcss.ts',
};

/** Scripts in dist/lib that the CLI and the fixture put into a page. */
const PAGE_SCRIPTS = {
  'page-driver.js': 'src/playwright/page/driver.ts',
  'page-css.js': 'src/css-profile/script.ts',
};

const NOTICES = { fileName: 'THIRD-PARTY-NOTICES.md' };

function withDefaults(config: InlineConfig): InlineConfig {
  const defaults: InlineConfig = {
    root,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    cacheDir: join(root, '.cache/vite'),
    build: {
      target: 'es2023',
      reportCompressedSize: false,
      // Everything is read from disk, where one large file costs nothing.
      chunkSizeWarningLimit: 2000,
      modulePreload: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  };
  return mergeConfig(defaults, config);
}

function manifestFor(browser: Browser): object {
  if (browser === 'chrome') return manifest;
  const { minimum_chrome_version: _, background, ...shared } = manifest;
  return {
    ...shared,
    background: { scripts: [background.service_worker], type: 'module' },
    browser_specific_settings: {
      gecko: {
        id: 'render-profiler@render-profiler.invalid',
        strict_min_version: '140.0',
        data_collection_permissions: { required: ['none'] },
      },
    },
  };
}

const optionsFiles: Plugin = {
  name: 'options-files',
  generateBundle(): void {
    for (const { file, code } of optionsScripts())
      this.emitFile({ type: 'asset', fileName: file, source: code });
  },
};

function extension(browser: Browser): InlineConfig {
  // By default a content script loads through `import()`, and the page's first inline script beats it.
  const standaloneFiles = manifest.content_scripts.flatMap((script) => script.js);
  return withDefaults({
    plugins: [
      react(),
      optionsFiles,
      crx({
        manifest: manifestFor(browser) as ManifestV3Export,
        browser,
        contentScripts: { standaloneFiles },
      }),
    ],
    build: {
      outDir: `dist/${browser}`,
      license: NOTICES,
      rolldownOptions: { input: ['panel/panel.html'] },
    },
  });
}

function classicScript(entry: string, outDir: string, fileName: string): InlineConfig {
  return withDefaults({
    build: {
      outDir,
      emptyOutDir: false,
      lib: { entry, formats: ['iife'], name: 'renderProfiler', fileName: () => fileName },
    },
  });
}

function extensionWithScripts(browser: Browser): InlineConfig[] {
  const scripts = Object.values(INJECTED).map(({ entry, file }) =>
    classicScript(entry, `dist/${browser}`, file),
  );
  return [extension(browser), ...scripts];
}

function library(): InlineConfig[] {
  const modules = withDefaults({
    ssr: { external: true },
    build: {
      ssr: true,
      outDir: 'dist/lib',
      // Shared chunks sit beside the entries, so `import.meta.url` means the same folder in all of them.
      rolldownOptions: {
        input: LIBRARY_ENTRIES,
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
  const scripts = Object.entries(PAGE_SCRIPTS);
  return [modules, ...scripts.map(([fileName, entry]) => classicScript(entry, 'dist/lib', fileName))];
}

const viewerAsIndex: Plugin = {
  name: 'viewer-as-index',
  enforce: 'post',
  generateBundle(_options, bundle): void {
    bundle['viewer.html'].fileName = 'index.html';
  },
};

function viewer(): InlineConfig {
  return withDefaults({
    root: join(root, 'panel'),
    base: './',
    plugins: [react(), viewerAsIndex],
    build: {
      outDir: join(root, 'dist/viewer'),
      emptyOutDir: true,
      license: NOTICES,
      rolldownOptions: { input: join(root, 'panel/viewer.html') },
    },
  });
}

/** The builds that make up each target, in order. */
export const bundles: Record<string, () => InlineConfig[]> = {
  chrome: () => extensionWithScripts('chrome'),
  firefox: () => extensionWithScripts('firefox'),
  recorder: () => [classicScript('src/recorder/index.ts', 'dist', 'recorder.js')],
  viewer: () => [viewer()],
  lib: library,
};

export const libraryEntries = Object.values(LIBRARY_ENTRIES);

export default defineConfig(({ mode }) => extension(mode === 'firefox' ? 'firefox' : 'chrome'));
