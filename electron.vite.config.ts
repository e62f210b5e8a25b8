import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { chmodSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { alias, define } from './build-settings.mjs';

// Vue and ECharts set styles inline, so only styles may be.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, because a page that Electron loads from a file has no headers. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** npm sets this bit only when it links the program, and every build writes the file anew. */
const executableCli: Plugin = { name: 'executable-cli', writeBundle: () => chmodSync('out/main/cli.cjs', 0o755) };

/** On Node these read their tables from files beside them, which a bundle leaves behind. */
const selfContained = {
  fontkit: resolve('node_modules/fontkit/dist/browser/index.js'),
  '#binary-trie': resolve('node_modules/unicode-properties/binaryTrie.browser.js'),
};

/** The licences of the packages that are bundled, which must go wherever the bundles go. */
const license = { fileName: 'LICENSES.md' };

// Chunks lie beside the entries, so `__dirname` is out/main in all of them.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const;

export default defineConfig({
  main: {
    define,
    resolve: { alias: { ...alias, ...selfContained } },
    plugins: [executableCli],
    build: {
      // The command line runs these bundles on plain Node.
      target: 'node20',
      license,
      externalizeDeps: false,
      rolldownOptions: {
        input: {
          electron: 'src-main/hosts/electron/main.ts',
          cli: 'src-main/hosts/cli/main.ts',
          worker: 'src-main/hosts/worker.ts',
          helper: 'src-main/hosts/helper.ts',
        },
        // Native accelerators that ws tries to load, and does without.
        external: ['bufferutil', 'utf-8-validate'],
        output: commonJs,
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      externalizeDeps: false,
      rolldownOptions: { input: { preload: 'src-main/hosts/electron/preload.ts' }, output: commonJs },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue(), contentSecurityPolicy],
    build: {
      minify: true,
      license,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
});
