import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// `vite build` makes the site. `vite build --ssr` makes the command line, as one file with no dependencies.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  ssr: isSsrBuild ? { noExternal: true, resolve: { mainFields: ['module', 'main'] } } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', rolldownOptions: { input: { heliosync: 'src/cli/main.ts' } } }
    : { outDir: 'dist/app', chunkSizeWarningLimit: 1200 },
  test: { include: ['tests/**/*.test.ts'], setupFiles: ['tests/seed.ts'], testTimeout: 120_000 },
}));
