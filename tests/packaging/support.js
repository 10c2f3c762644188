import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';

/** Gives the label of a drawn "7", once `Recognizer` and `digits` are in scope. */
export const RECOGNIZE = 'new Recognizer().addAll(digits).recognize([[0, 0], [60, 0], [20, 100]]).label';

export const importing = (entry) =>
  `import { Recognizer } from '${entry}'; import { digits } from 'sumpaths/templates';`;

/** An empty project outside the checkout, removed when the file's tests end. */
export function freshProject(variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sumpaths-consumer-'));
  after(() => rmSync(folder, { recursive: true }));
  // Without what npm and the test runner tell their children about this checkout.
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(npm_(config_(local_)?prefix|package_|lifecycle_)|NODE_TEST)/.test(key),
    ),
  );
  const project = {
    folder,
    write(files) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
    },
    run(command, ...args) {
      try {
        return execFileSync(command, args, {
          cwd: folder,
          env: { ...inherited, ...variables },
          encoding: 'utf8',
          stdio: 'pipe',
        }).trim();
      } catch (cause) {
        throw new Error(`${command} ${args.join(' ')}\n${cause.stdout}${cause.stderr}`, { cause });
      }
    },
    /** On Windows `npm` is a batch file, which only a shell can start, so Node is given npm's own script. */
    npm: (...args) =>
      process.env.npm_execpath
        ? project.run(process.execPath, process.env.npm_execpath, ...args)
        : project.run('npm', ...args),
  };
  project.write({ 'package.json': '{ "private": true, "type": "module" }' });
  return project;
}
