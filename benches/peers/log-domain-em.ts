// The expectation step of a duration model as the paper writes it: in logarithms, with sparse transitions.
import type { SavedEditModel } from 'sumpaths';

const logAdd = (a: number, b: number): number =>
  a === -Infinity ? b : b === -Infinity ? a : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** The log-likelihood of one pair, and the expected counts of its edits and transitions. */
export function logDomainExpectation({ symbols, states }: SavedEditModel, first: string, second: string) {
  const [x, y] = [first, second].map((text) => Array.from(text, (symbol) => symbols.indexOf(symbol) + 1)) as [
    number[],
    number[],
  ];
  const [side, durations, columns] = [symbols.length + 2, states[0]?.transitions.length ?? 1, y.length + 1];
  const [size, nodes] = [states.length * durations, (x.length + 1) * columns];
  const edits = Float64Array.from(
    states.flatMap((state) => state.edits.flat()),
    Math.log,
  );
  const moves = Float64Array.from(
    states.flatMap((state) => state.transitions.flat()),
    Math.log,
  );
  const [alpha, beta] = [0, 1].map(() => new Float64Array(nodes * size).fill(-Infinity)) as [
    Float64Array,
    Float64Array,
  ];
  const counts = { edits: new Float64Array(edits.length), moves: new Float64Array(moves.length) };

  const eachStep = (node: number, visit: (from: number, to: number, edit: number, move: number) => void) => {
    const [row, column] = [x[Math.floor(node / columns)], y[node % columns]];
    for (let link = 0; link < 3; link++) {
      if ((link !== 1 && row === undefined) || (link !== 0 && column === undefined)) continue;
      const next = node + (link !== 1 ? columns : 0) + (link !== 0 ? 1 : 0);
      const place = (link !== 1 ? (row as number) * side : 0) + (link !== 0 ? (column as number) : 0);
      for (let from = 0; from < size; from++) {
        const state = Math.floor(from / durations);
        for (let to = 0; to < states.length; to++) {
          const entered = to === state ? Math.min(from + 1, (to + 1) * durations - 1) : to * durations;
          visit(
            node * size + from,
            next * size + entered,
            state * side * side + place,
            from * states.length + to,
          );
        }
      }
    }
  };
  const at = (values: Float64Array, index: number) => values[index] as number;

  states.forEach(({ initial }, state) => (alpha[state * durations] = Math.log(initial)));
  for (let node = 0; node < nodes; node++) {
    eachStep(
      node,
      (from, to, edit, move) =>
        (alpha[to] = logAdd(at(alpha, to), at(alpha, from) + at(edits, edit) + at(moves, move))),
    );
  }
  let logLikelihood = -Infinity;
  for (let last = (nodes - 1) * size; last < nodes * size; last++) {
    beta[last] = at(edits, Math.floor((last % size) / durations) * side * side);
    logLikelihood = logAdd(logLikelihood, at(alpha, last) + at(beta, last));
  }
  for (let node = nodes - 2; node >= 0; node--) {
    eachStep(node, (from, to, edit, move) => {
      const onward = at(edits, edit) + at(moves, move) + at(beta, to);
      const uses = Math.exp(at(alpha, from) + onward - logLikelihood);
      beta[from] = logAdd(at(beta, from), onward);
      counts.edits[edit] = at(counts.edits, edit) + uses;
      counts.moves[move] = at(counts.moves, move) + uses;
    });
  }
  return { logLikelihood, counts };
}
