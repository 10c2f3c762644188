import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import test from 'node:test';
import { rounds } from '../../benches/accuracy/protocol.ts';

const samples = Array.from({ length: 2000 }, (_, id) => ({
  id,
  label: `c${id % 7}`,
  character: id % 3 ? undefined : `C${id % 7}`,
  writer: `w${id % 11}`,
}));

test('no writer both teaches and is tested', () => {
  for (const { templates, tests } of rounds(samples, 5)) {
    const teachers = new Set(templates.map(({ writer }) => writer));
    assert.equal(tests.length, 300);
    assert.ok(tests.every(({ writer }) => !teachers.has(writer)));
  }
});

test("the rounds are the ones on which the peers' figures were measured", () => {
  const ids = rounds(samples, 5).map(({ templates, tests }) =>
    [templates, tests].map((part) => part.map(({ id }) => id)),
  );
  assert.equal(
    createHash('sha256').update(JSON.stringify(ids)).digest('hex').slice(0, 16),
    'c6a958708f495eb1',
  );
});
