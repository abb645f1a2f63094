import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const FLAGS = [
  '--disable-gpu',
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function starts(path) {
  try {
    execFileSync(path, ['--version'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** The Linux browser that ships inside an npm package, with its own libraries where the system lacks them. */
async function packagedBrowser() {
  if (process.platform !== 'linux') throw new Error('No Chrome found. Set CHROME_PATH to one.');
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  if (!starts(executablePath)) {
    const folder = join(tmpdir(), 'heliosync-browser-libraries');
    if (!existsSync(folder)) {
      const archive = brotliDecompressSync(
        readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br'),
      );
      mkdirSync(folder);
      execFileSync('tar', ['-x', '-C', folder], { input: archive });
    }
    env.LD_LIBRARY_PATH = join(folder, 'lib');
  }
  return { executablePath, env };
}

/** Playwright's launch options: the browser named by CHROME_PATH, one on this machine, or the packaged one. */
export async function findBrowser() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  const executablePath =
    process.env.CHROME_PATH ?? onPath.filter(existsSync).find(starts) ?? USUAL_PLACES.find(existsSync);
  return { args: FLAGS, ...(executablePath ? { executablePath } : await packagedBrowser()) };
}
