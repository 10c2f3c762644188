import { existsSync } from 'node:fs';
import { ensureDebianPackages, isDebian, isRoot } from './apt.js';
import { findOnPath } from './shell.js';

const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

const findFirefox = (): string | undefined =>
  [process.env.FIREFOX_PATH, findOnPath('firefox-esr'), findOnPath('firefox'), MAC_FIREFOX].find(
    (path) => path !== undefined && existsSync(path),
  );

/** The path of a Firefox, installed where that needs no asking. Without one, its one test is skipped and says so. */
export function ensureFirefox(): string | undefined {
  if (findFirefox() === undefined && isRoot() && isDebian()) ensureDebianPackages(['firefox-esr']);
  return findFirefox();
}
