import {
  isArray,
  readArray,
  readCount,
  readNumber,
  readOptions,
  readString,
  wrongType,
} from '../../runtime/arguments.js';
import { bindings, start } from '../../runtime/core.js';
import { readTheta, type ThetaOption } from './options.js';

/** A directed graph. Its nodes are whole numbers from 0, or else names. */
export interface Graph<Node extends number | string = number> extends ThetaOption {
  /** Costs are from 0 to 1e100. Loops and parallel edges are allowed. */
  edges: readonly (readonly [from: Node, to: Node, cost: number])[];
  source: Node;
  /** A path ends when it first arrives here. */
  target: Node;
}

export interface Passages {
  /** The expected cost of a path. */
  expected: number;
  /** log Z, where Z sums `exp(-θ cost)` over all paths. */
  logPartition: number;
  /** The expected number of passages through each node. A cycle can take it above 1. */
  nodes: Float64Array;
  /** The expected number of passages along each edge, in the order given. */
  links: Float64Array;
}

/**
 * The sum over all paths from `source` to `target`, cycles included. It is a `RangeError` if the target is
 * unreachable, or if θ is so small that the sum diverges. With named nodes, `names` gives the order of `nodes`.
 *
 * @example
 * sopGraph({ edges: [[0, 1, 1], [1, 0, 1], [1, 2, 1]], source: 0, target: 2, theta: 1 }).expected; // 2.31…
 */
export function sopGraph(graph: Graph): Passages;
export function sopGraph(graph: Graph<string>): Passages & { names: string[] };
export function sopGraph(graph: Graph | Graph<string>): Passages & { names?: string[] } {
  if (graph === undefined) throw wrongType('graph', 'an object', graph);
  const { edges, source, target, theta } = readOptions(
    graph,
    ['edges', 'source', 'target', 'theta'],
    'graph',
  );
  const list = readArray(edges, 'edges');
  start();
  bindings.checkGraphSize(list.length);

  const numbers = typeof source === 'string' ? new Map<string, number>() : undefined;
  const readNode = (node: unknown, name: string): number => {
    if (numbers === undefined) return readCount(node, name, 0);
    const key = readString(node, name);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const packed = new Float64Array(3 * list.length);
  for (const [index, edge] of list.entries()) {
    const name = `edges[${index}]`;
    if (!isArray(edge) || edge.length !== 3) throw wrongType(name, '[from, to, cost]', edge);
    packed.set(
      [readNode(edge[0], `${name}[0]`), readNode(edge[1], `${name}[1]`), readNumber(edge[2], `${name}[2]`)],
      3 * index,
    );
  }
  const passages = bindings.sopGraph(
    packed,
    readNode(source, 'source'),
    readNode(target, 'target'),
    readTheta(theta),
  ) as Passages;
  return numbers ? { ...passages, names: [...numbers.keys()] } : passages;
}
