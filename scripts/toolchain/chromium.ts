import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { ensureDebianPackages, hasApt, isRoot } from './apt.js';
import { announce, findOnPath, output, runNode } from './shell.js';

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

/** Ubuntu's package of the same name only points at a snap. */
const debianHasChromium = (): boolean =>
  hasApt() && output('grep', ['-x', 'ID=debian', '/etc/os-release']) !== undefined;

function install(): void {
  if (!(isRoot() && debianHasChromium())) {
    try {
      announce('Downloading Chromium for the browser tests');
      runNode('node_modules/playwright-core/cli.js', ['install', '--no-shell', 'chromium']);
      return;
    } catch {
      if (!debianHasChromium()) return;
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
