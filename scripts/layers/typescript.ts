import { cruise, type ICruiseResult, type IForbiddenRuleType } from 'dependency-cruiser';
import { TYPESCRIPT_LAYERS } from './order.js';

const inAny = (folders: string[]): string => `^(${folders.join('|')})/`;

const ALL = TYPESCRIPT_LAYERS.flat();

const RULES: IForbiddenRuleType[] = [
  { name: 'a circle', from: {}, to: { circular: true } },
  { name: 'in no layer', from: { path: '^js/[^/]+/', pathNot: inAny(ALL) }, to: {} },
  {
    name: 'the package is imported by its name',
    from: { path: inAny(['www', 'benches', 'tests/support']) },
    to: { path: '^js/' },
  },
  // The protocol's own test is the exception.
  {
    name: 'tests share code with benchmarks through tests/support',
    from: { path: '^tests/', pathNot: 'protocol.test.js$' },
    to: { path: '^benches/' },
  },
  ...TYPESCRIPT_LAYERS.flatMap((row, index) =>
    row.map((folder) => ({
      name: 'not in a lower layer',
      from: { path: inAny([folder]) },
      to: { path: inAny(TYPESCRIPT_LAYERS.slice(index).flat()), pathNot: inAny([folder]) },
    })),
  ),
];

/** What breaks the order of the layers or closes a circle, imports of types included, in the project at `baseDir`. */
export async function typescriptViolations(baseDir: string, folders: string[]): Promise<string[]> {
  const { output } = await cruise(folders, {
    baseDir,
    validate: true,
    ruleSet: { forbidden: RULES },
    tsPreCompilationDeps: true,
    exclude: '(^|/)(node_modules|dist|build)/',
  });
  return (output as ICruiseResult).summary.violations.map(
    ({ rule, from, to }) => `${from} → ${to}: ${rule.name}`,
  );
}
