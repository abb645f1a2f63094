import { defineConfig } from '@playwright/test';
import { findBrowser } from './tests/browser/findBrowser';

/** This gives the full layout with few pixels to draw. Tests of sharpness set their own. */
const PIXEL_RATIO = 0.5;

const { executablePath, args } = findBrowser();

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: PIXEL_RATIO,
    // Storage is emptied between tests, but the browser keeps the code that it has compiled.
    reuseContext: true,

    // Far from UTC, so that any accidental use of local time shows.
    timezoneId: 'Pacific/Auckland',
    reducedMotion: 'reduce',
    actionTimeout: 30_000,
    // An emulated pixel ratio alone leaves the browser compositing each frame at full size.
    launchOptions: { executablePath, args: [...args, `--force-device-scale-factor=${PIXEL_RATIO}`] },
  },
});
