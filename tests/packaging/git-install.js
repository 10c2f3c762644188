// Tests the last commit rather than the working tree, so it belongs to `npm run test:release`.
import assert from 'node:assert/strict';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { root, targetFolder } from '../../scripts/toolchain/shell.ts';
import { freshProject, importing, RECOGNIZE } from './support.js';

// The clone shares this checkout's target folder, and so compiles a module only if its sources differ.
const project = freshProject({ CARGO_TARGET_DIR: targetFolder() });

test('the package installs from a git URL', () => {
  project.npm('install', '--no-audit', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
  project.write({ 'main.js': `${importing('sumpaths')} console.log(${RECOGNIZE});` });
  assert.equal(project.run('node', 'main.js'), '7');
});
