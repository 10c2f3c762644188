import assert from 'node:assert';
import { EditModel, sopDistance } from 'sumpaths';
import { logDomainExpectation } from '../peers/log-domain-em.js';
import { randomText, seeded } from '../../tests/support/random.js';
import { raceRow } from '../support/timing.js';

export function editModelRows(): string[][] {
  const random = seeded(2009);
  const pair = (length: number) =>
    [randomText(length, 'ACGT', random), randomText(length, 'ACGT', random)] as const;
  const [long, short] = [pair(200), pair(99)];
  const lasting = (cases: number) =>
    EditModel.train([short], { states: 2, constraint: { kind: 'duration', cases }, iterations: 0 });
  const [one, thirty, sixty] = [EditModel.train([long], { iterations: 2 }), lasting(30), lasting(60)];
  const step = (name: string, start: EditModel) => {
    const saved = start.toJSON();
    assert(
      Math.abs(logDomainExpectation(saved, ...short).logLikelihood - start.logProbability(...short)) < 1e-8,
    );
    const ours = () => EditModel.train([short], { start, iterations: 1 }).free();
    return raceRow(`an EM step on 10,000 nodes, ${name}`, 'the log-domain method in JavaScript', ours, () =>
      logDomainExpectation(saved, ...short),
    );
  };
  return [
    raceRow(
      '`logProbability`, one state, 200 × 200',
      '`sopDistance`',
      () => one.logProbability(...long),
      () => sopDistance(...long),
    ),
    raceRow(
      '`logProbability`, 2 states × 30 durations, 200 × 200',
      'itself with 60 durations',
      () => thirty.logProbability(...long),
      () => sixty.logProbability(...long),
    ),
    step('one state', one),
    step('2 states × 30 durations', thirty),
  ];
}
