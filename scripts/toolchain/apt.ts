import { announce, findOnPath, output, run } from './shell.js';

export const hasApt = (): boolean => findOnPath('apt-get') !== undefined;
/** Ubuntu's browser packages only point at snaps. */
export const isDebian = (): boolean =>
  hasApt() && output('grep', ['-x', 'ID=debian', '/etc/os-release']) !== undefined;
export const isRoot = (): boolean => process.getuid?.() === 0;

const isInstalled = (name: string): boolean =>
  output('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]) === 'installed';

/** Installs the missing Debian packages when already root; otherwise says what to run. */
export function ensureDebianPackages(names: string[]): void {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const install = ['install', '--yes', '--no-install-recommends', ...missing];
  if (!isRoot()) {
    throw new Error(
      `System packages are missing. Run this, then try again:\n  sudo apt-get ${install.join(' ')}`,
    );
  }
  announce(`Installing ${missing.join(', ')} (about a minute)`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['-qq', 'update'], { env });
  run('apt-get', ['-qq', ...install], { env });
}
