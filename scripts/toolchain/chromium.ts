import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { ensureDebianPackages, isDebian, isRoot } from './apt.js';
import { announce, findOnPath, runNode } from './shell.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

function findChromium(): string | undefined {
  const places = [
    process.env.CHROMIUM_PATH,
    ...COMMANDS.map(findOnPath),
    MAC_CHROME,
    chromium.executablePath(),
  ];
  return places.find((path) => path !== undefined && existsSync(path));
}

function install(): void {
  if (!(isRoot() && isDebian())) {
    try {
      announce('Downloading Chromium for the browser tests');
      runNode('node_modules/playwright-core/cli.js', ['install', '--no-shell', 'chromium']);
      return;
    } catch {
      if (!isDebian()) return;
    }
  }
  ensureDebianPackages(['chromium']);
}

/** The path of a Chromium, installed if there is none. */
export function ensureChromium(): string {
  if (findChromium() === undefined) install();
  const path = findChromium();
  if (path === undefined) throw new Error('No Chromium found. Install one, or set CHROMIUM_PATH.');
  return path;
}
