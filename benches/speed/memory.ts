import { createRequire } from 'node:module';
import type * as Sumpaths from 'sumpaths';
import { randomText, seeded } from '../../tests/support/random.js';
import { printTable, rounded } from '../support/table.js';

type Work = (sumpaths: typeof Sumpaths) => unknown;

const require = createRequire(import.meta.url);

/** The package with a wasm instance of its own, and that instance's memory, which never shrinks. */
export function freshPackage(): [typeof Sumpaths, WebAssembly.Memory] {
  delete require.cache[require.resolve('sumpaths')];
  const sumpaths = require('sumpaths') as typeof Sumpaths;
  const { Instance } = WebAssembly;
  let instance!: WebAssembly.Instance;
  WebAssembly.Instance = new Proxy(Instance, {
    construct: (_, parameters: ConstructorParameters<typeof Instance>) =>
      (instance = new Instance(...parameters)),
  });
  sumpaths.levenshtein('', '');
  WebAssembly.Instance = Instance;
  return [sumpaths, instance.exports.memory as WebAssembly.Memory];
}

function memoryRow(name: string, work: Work): string[] {
  const [sumpaths, memory] = freshPackage();
  const [before, start] = [memory.buffer.byteLength, performance.now()];
  work(sumpaths);
  return [name, rounded(performance.now() - start), ((memory.buffer.byteLength - before) / 1e6).toFixed(1)];
}

const random = seeded(1988);
const dna = (length: number): string => randomText(length, 'ACGT', random);

function graph(size: number, neighbours: (node: number) => number[], theta: number): Work {
  const nodes = Array.from({ length: size }, (_, node) => node);
  const edges = nodes.flatMap((from) => neighbours(from).map((to) => [from, to, 1 + random() / 10] as const));
  return ({ sopGraph }) => sopGraph({ edges, source: 0, target: size - 1, theta });
}

const inGrid = (node: number): number[] =>
  [node % 100 > 0 ? node - 1 : -1, node % 100 < 99 ? node + 1 : -1, node - 100, node + 100].filter(
    (to) => to >= 0 && to < 1e4,
  );
const atRandom = (node: number): number[] => [
  (node + 1) % 1e4,
  ...[0, 1, 2].map(() => Math.floor(random() * 1e4)),
];

function repeated(calls: number, work: Work): Work {
  return (sumpaths) => {
    for (let call = 0; call < calls; call++) {
      try {
        work(sumpaths);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
  };
}

export function printMemory(): void {
  const [a, b] = [dna(20_000), dna(20_000)];
  const halves = [dna(500_000), dna(500_000)] as const;
  printTable(
    'Large inputs',
    ['Work', 'ms', 'Growth of wasm memory, MB'],
    [
      memoryRow('`align`, 20,000 × 20,000', ({ align }) => align(a, b)),
      memoryRow('the same with affine gaps', ({ align }) => align(a, b, { gapOpen: -3 })),
      memoryRow('`levenshtein`, 20,000 × 20,000', ({ levenshtein }) => levenshtein(a, b)),
      memoryRow('`sopDistance`, 20,000 × 20,000', ({ sopDistance }) => sopDistance(a, b)),
      memoryRow('`sopGraph`, a grid of 10,000 nodes with edges both ways', graph(1e4, inGrid, 1.33)),
      memoryRow('`sopGraph`, 10,000 nodes with 4 random edges each', graph(1e4, atRandom, 1.33)),
      memoryRow('`embeddedScore`, all substrings, two of 500,000 symbols', ({ embeddedScore }) =>
        embeddedScore(...halves, { language: { kind: 'substrings' } }),
      ),
      memoryRow(
        'a million `sopDistance` calls',
        repeated(1e6, ({ sopDistance }) => sopDistance('kitten', 'sitting')),
      ),
      memoryRow(
        '100,000 calls that throw',
        repeated(1e5, ({ lattice }) => lattice('a', 'b', { theta: -1 })),
      ),
    ],
  );
}
