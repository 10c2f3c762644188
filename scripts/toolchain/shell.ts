import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Outside the checkout, so that every clone shares what is built here. */
export const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'sumpaths');

export type Environment = NodeJS.ProcessEnv;

/** Where cargo builds. */
export const targetFolder = (env = process.env): string => resolve(root, env.CARGO_TARGET_DIR ?? 'target');

interface Place {
  env?: Environment;
  cwd?: string;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function announce(step: string): void {
  console.log(`▸ ${step}`);
}

/** Runs a command in view of the user, and throws if it fails. */
export function run(command: string, args: string[], { env, cwd = root }: Place = {}): void {
  const { status, error } = spawnSync(command, args, { env, cwd, stdio: 'inherit' });
  if (error) throw new Error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}`);
}

/** Runs a command while other work goes on, and resolves to what it printed. A failure's message holds that too. */
export function runAside(command: string, args: string[], { env, cwd = root }: Place = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { env, cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    let printed = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => (printed += text));
    child.on('error', (error) => reject(new Error(`Could not run ${command}: ${error.message}`)));
    child.on('close', (status) =>
      status === 0 ? resolve(printed) : reject(new Error(`Failed: ${command} ${args.join(' ')}\n${printed}`)),
    );
  });
}

/** Waits for all the jobs, so that no failure leaves another job's command running, and then reports every failure. */
export async function together(...jobs: Promise<unknown>[]): Promise<void> {
  const failures = (await Promise.allSettled(jobs)).filter((job) => job.status === 'rejected');
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => messageOf(reason)).join('\n'));
}

/** Runs a JavaScript file, given from the project's root, with this Node. */
export function runNode(script: string, args: string[]): void {
  run(process.execPath, [join(root, script), ...args]);
}

export const runNodeAside = (script: string, args: string[]): Promise<string> =>
  runAside(process.execPath, [join(root, script), ...args]);

/** What a command prints, or undefined if it is missing or fails. */
export function output(
  command: string,
  args: string[],
  options?: Place & { timeout?: number },
): string | undefined {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: 'utf8', ...options });
  return status === 0 ? stdout.trim() : undefined;
}

export function findOnPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

export function withPathFirst(env: Environment, folders: string[]): Environment {
  const name = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  return { ...env, [name]: [...folders, env[name]].join(delimiter) };
}

/** Runs a script's work, and reports a failure as one line rather than a stack. */
export async function main(work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(`\n✗ ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
