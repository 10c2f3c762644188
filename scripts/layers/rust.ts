import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RUST_LAYERS } from './order.js';

type Path = string[];

/** `a::{b, c::{d as e}}` as `a::b` and `a::c::d`. */
function expand(tree: string): Path[] {
  const innermost = /((?:\w+::)*)\{([^{}]*)\}/;
  let list = tree.replace(/\s+as\s+\w+|\s/g, '');
  while (innermost.test(list))
    list = list.replace(innermost, (_, prefix: string, items: string) =>
      items.replace(/[^,]+/g, `${prefix}$&`),
    );
  return list
    .split(',')
    .filter(Boolean)
    .map((path) => path.split('::'));
}

/** Each module's code, by its path, without comments, strings or tests. */
function readModules(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const code = (file: string) =>
    readFileSync(join(folder, file), 'utf8').replace(
      /\/\/.*|'\\?"'|"(?:\\.|[^"\\])*"|^mod tests \{[^]*?^\}/gm,
      '',
    );
  const name = (file: string) => file.replace(/(^lib|[/\\]mod)?\.rs$/, '').replace(/[/\\]/g, '::');
  return new Map(
    files.filter((file) => /(?<!\btests)\.rs$/.test(file)).map((file) => [name(file), code(file)]),
  );
}

/** For each module, those that define what it names. The crate's root is ''. */
function dependencies(modules: Map<string, string>): Map<string, Set<string>> {
  const paths = (module: string, pattern: RegExp) =>
    [...(modules.get(module) ?? '').matchAll(pattern)].flatMap(([, tree = '']) => expand(tree));
  const resolve = (module: string, [first, ...rest]: Path): string | undefined => {
    if (first === 'crate') return resolve('', rest) ?? '';
    if (first === 'super' || first === 'self') {
      const start = first === 'self' ? module : module.replace(/(^|::)\w+$/, '');
      return resolve(start, rest) ?? start;
    }
    const child = module === '' ? first : `${module}::${first}`;
    if (child !== undefined && modules.has(child)) return resolve(child, rest) ?? child;
    // A folder's re-exports are followed, so that they can hide no circle.
    const source = paths(module, /^pub(?:\(\w+\))? use ([^;]+);/gm).find((path) => path.at(-1) === first);
    return module !== '' && source && source[0] !== first ? resolve(module, source) : undefined;
  };
  const named = (module: string) =>
    [...paths(module, /\buse ([^;]+);/g), ...paths(module, /(?<!use |::)\b((?:crate|super)(?:::\w+)+)/g)]
      .map((path) => resolve(module, path))
      .filter((other): other is string => other !== undefined && other !== module);
  return new Map([...modules.keys()].filter(Boolean).map((module) => [module, new Set(named(module))]));
}

/** What breaks the order of the layers, goes through `lib.rs`, or closes a circle, in the crate at `folder`. */
export function rustViolations(folder: string): string[] {
  const graph = dependencies(readModules(folder));
  const layerOf = (module: string) => module.split('::')[0] ?? '';
  const rowOf = (module: string) => RUST_LAYERS.findIndex((row) => row.includes(layerOf(module)));
  const [found, visited] = [[] as string[], new Set<string>()];
  const visit = (module: string, trail: string[]): void => {
    if (trail.includes(module))
      found.push(`a circle: ${[...trail.slice(trail.indexOf(module)), module].join(' → ')}`);
    if (visited.has(module)) return;
    visited.add(module);
    if (rowOf(module) < 0) found.push(`${module} is in no layer`);
    for (const other of graph.get(module) ?? []) {
      if (other === '') found.push(`${module} imports through lib.rs`);
      else visit(other, [...trail, module]);
      if (layerOf(other) !== layerOf(module) && rowOf(other) >= rowOf(module))
        found.push(`${module} imports ${other}, which is not in a lower layer`);
    }
  };
  for (const module of graph.keys()) visit(module, []);
  return found;
}
