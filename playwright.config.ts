import { defineConfig } from '@playwright/test';
import { findBrowser } from './tests/browser/findBrowser';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    // This gives the full layout with few pixels to draw. Tests of sharpness set their own.
    deviceScaleFactor: 0.5,
    // Storage is emptied between tests, but the browser keeps the code that it has compiled.
    reuseContext: true,

    // Far from UTC, so that any accidental use of local time shows.
    timezoneId: 'Pacific/Auckland',
    reducedMotion: 'reduce',
    actionTimeout: 30_000,
    launchOptions: findBrowser(),
  },
});
