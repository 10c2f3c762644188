import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import test from 'node:test';
import { rustViolations } from '../../scripts/layers/rust.ts';
import { typescriptViolations } from '../../scripts/layers/typescript.ts';

/** Sound `files` must pass `check`, and fail it with each of `changes`. */
async function assertCatches(t, check, files, changes) {
  const violations = async (more) => {
    const folder = mkdtempSync(join(tmpdir(), 'sumpaths-layers-'));
    t.after(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries({ ...files, ...more })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return (await check(folder)).join('\n');
  };
  assert.equal(await violations({}), '');
  for (const [name, text, message] of changes) assert.match(await violations({ [name]: text }), message);
}

test('the Rust check refuses each kind of bad import', (t) =>
  assertCatches(
    t,
    rustViolations,
    {
      'lib.rs': 'pub use base::Error;',
      'base/mod.rs': 'pub use error::Error;\npub use limits::Limit;',
      'base/error.rs': '/// See [`crate::lattice`].',
      'base/limits.rs': 'use super::error::Error;',
      'lattice/mod.rs': 'use crate::base::{Error, limits::{self, Limit}};',
      'ink/mod.rs': '',
    },
    [
      [
        'base/error.rs',
        'use crate::{ink, lattice::Theta};',
        /base::error imports lattice, which is not in a lower/,
      ],
      ['lattice/mod.rs', 'fn f() { crate::ink::trace() }', /lattice imports ink/],
      ['network/mod.rs', 'use crate::ink::Point;', /network imports ink/],
      ['ink/mod.rs', 'use crate::Error;', /ink imports through lib.rs/],
      ['base/error.rs', 'use super::Limit;', /a circle: base::error → base::limits → base::error/],
      ['loose.rs', '', /loose is in no layer/],
    ],
  ));

test('the TypeScript check refuses each kind of bad import', (t) =>
  assertCatches(
    t,
    (folder) => typescriptViolations(folder, ['js', 'tests']),
    {
      'js/runtime/a.ts': 'export type A = 1;',
      'js/runtime/b.ts': "import type { A } from './a.js'; export type B = A;",
      'js/text/c.ts': "import '../runtime/b.js';",
      'benches/d.ts': '',
      'tests/e.js': '',
    },
    [
      ['js/ink/f.ts', "import '../text/c.js';", /js.ink.f.ts → js.text.c.ts: not in a lower layer/],
      ['js/runtime/a.ts', "import type { B } from './b.js'; export type A = B;", /a circle/],
      ['js/loose/f.ts', "import '../runtime/a.js';", /in no layer/],
      ['tests/e.js', "import '../benches/d.ts';", /through tests.support/],
    ],
  ));
