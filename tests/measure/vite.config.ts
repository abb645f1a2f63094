import { defineConfig } from 'vite';
import { FAST_OUTPUT } from '../../vite.config.ts';

// Bundled as the product is, because a test runner's module wrappers would distort the timings.
export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: true,
    outDir: 'node_modules/.cache/measure',
    rolldownOptions: {
      input: ['tests/measure/bench.ts', 'tests/measure/accuracy.ts'],
      output: { ...FAST_OUTPUT, entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
