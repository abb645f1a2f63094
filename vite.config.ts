import react from '@vitejs/plugin-react';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { execFileSync } from 'node:child_process';
import { defineConfig, type Plugin } from 'vitest/config';

import { LICENCE_LIST, licenceNotices } from './.ci/licenceNotices.js';
import { nativeEngine } from './tests/nativeEngine.js';

const STANDALONE_FOLDER = 'node_modules/.cache/standalone';

/** Builds the whole app as one HTML file. A child process makes it a production build even under `vite dev`. */
function buildStandalone(): Buffer {
  const args = ['node_modules/vite/bin/vite.js', 'build', '--mode', 'standalone', '--logLevel', 'error'];
  execFileSync(process.execPath, args, { env: { ...process.env, NODE_ENV: 'production' } });
  return readFileSync(join(STANDALONE_FOLDER, 'index.html'));
}

/** Browsers do not run a page's modules from disk, so index.html then points to the one-file page. */
const FROM_DISK_NOTE = `<p id="from-disk" hidden style="margin: 2rem; font: 1.1rem sans-serif; color: CanvasText">This page needs a web server. To use Heliosync from disk, open <a href="standalone.html">standalone.html</a>.</p>
    <script>
      if (location.protocol === 'file:') {
        document.querySelector('#from-disk').hidden = false;
        document.querySelector('#from-disk a').hash = location.hash;
      }
    </script>`;

/** Adds standalone.html to the site, and a gzip copy of each script and style sheet for the server to send. */
const siteExtras: Plugin = {
  name: 'site-extras',
  transformIndexHtml: (html, { bundle = {} }) => ({
    html: html.replace('<noscript>', `${FROM_DISK_NOTE}\n    <noscript>`),
    // The first frame needs these files, so they download beside the script instead of after it.
    tags: Object.values(bundle)
      .filter((file) => file.type === 'asset' && /^(earth-day\.webp|inter-)/.test(file.names[0] ?? ''))
      .map(({ fileName }) => ({
        tag: 'link',
        attrs: {
          rel: 'preload',
          href: `./${fileName}`,
          as: fileName.endsWith('woff2') ? 'font' : 'fetch',
          crossorigin: true,
        },
        injectTo: 'head',
      })),
  }),
  configureServer({ middlewares }) {
    middlewares.use('/standalone.html', (_, response) => response.end(buildStandalone()));
  },
  writeBundle({ dir = '' }, bundle) {
    writeFileSync(join(dir, 'standalone.html'), buildStandalone());
    for (const path of Object.keys(bundle).map((name) => join(dir, name))) {
      if (/\.(js|css)$/.test(path)) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
    }
  },
};

/** A top-level constant stays one, which lets V8 fold it into the propagator's loops. */
export const FAST_OUTPUT = { topLevelVar: false };

// `vite build` makes the site. `vite build --ssr` makes the command line, and with `--mode library` the library, each as one file.
export default defineConfig(({ isSsrBuild, mode }) => {
  if (isSsrBuild) {
    return {
      ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
      plugins: [licenceNotices(false)],
      build: {
        license: LICENCE_LIST,
        ...(mode === 'library'
          ? { outDir: 'dist/lib', rolldownOptions: { input: 'src/index.ts', output: FAST_OUTPUT } }
          : {
              outDir: 'dist/cli',
              rolldownOptions: { input: { heliosync: 'src/cli/main.ts' }, output: FAST_OUTPUT },
            }),
      },
    };
  }
  const isStandalone = mode === 'standalone';
  return {
    base: './',
    worker: { rolldownOptions: { output: FAST_OUTPUT } },
    // The one-file page must stay small enough to send by email, so it has coarser coastlines.
    resolve: { alias: isStandalone ? [{ find: /land-50m/, replacement: 'land-110m' }] : [] },
    plugins: [
      react(),
      nativeEngine,
      isStandalone ? viteSingleFile() : siteExtras,
      licenceNotices(isStandalone),
    ],
    build: {
      outDir: isStandalone ? STANDALONE_FOLDER : 'dist/app',
      chunkSizeWarningLimit: 1600,
      license: LICENCE_LIST,
      // In the one-file page an image is a constant, which must not be copied to each of its uses.
      rolldownOptions: { optimization: { inlineConst: !isStandalone && { mode: 'smart' } } },
    },
    test: {
      // Stateless tests share one process, so that they reuse its JIT-compiled code.
      projects: [
        {
          extends: true,
          test: { name: 'pure', include: ['tests/{engine,files,simulation,ui}/*.test.ts'], isolate: false },
        },
        { extends: true, test: { name: 'stateful', include: ['tests/{store,workers,cli}/*.test.ts'] } },
      ],
      tags: [{ name: 'long', description: 'Fuzzing and long simulations, for `npm run test:long`.' }],
      setupFiles: ['tests/seed.ts'],
      testTimeout: 120_000,
      // The propagator makes many short-lived objects.
      execArgv: ['--min-semi-space-size=32'],
    },
  };
});
