import react from '@vitejs/plugin-react';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vitest/config';

/** Writes a gzip copy beside each script and style sheet, for the server to send. */
function precompress(): Plugin {
  return {
    name: 'precompress',
    writeBundle({ dir = '' }, bundle) {
      for (const path of Object.keys(bundle).map((name) => join(dir, name))) {
        if (/\.(js|css)$/.test(path)) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
      }
    },
  };
}

// `vite build` makes the site. `vite build --ssr` makes the command line, as one file with no dependencies.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react(), ...(isSsrBuild ? [] : [precompress()])],
  ssr: isSsrBuild ? { noExternal: true, resolve: { mainFields: ['module', 'main'] } } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', rolldownOptions: { input: { heliosync: 'src/cli/main.ts' } } }
    : { outDir: 'dist/app', chunkSizeWarningLimit: 1600 },
  test: { include: ['tests/**/*.test.ts'], setupFiles: ['tests/seed.ts'], testTimeout: 120_000 },
}));
