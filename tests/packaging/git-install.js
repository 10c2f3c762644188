// Builds the last commit from nothing, which takes minutes, so it has a command of its own: `npm run test:git`.
import assert from 'node:assert/strict';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/toolchain/shell.ts';
import { freshProject, importing, RECOGNIZE } from './support.js';

const project = freshProject();

test('the package installs from a git URL', () => {
  project.run('npm', 'install', '--no-audit', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
  project.write({ 'main.js': `${importing('sumpaths')} console.log(${RECOGNIZE});` });
  assert.equal(project.run('node', 'main.js'), '7');
});
