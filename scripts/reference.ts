// Writes the reference of every entry, from its types and comments, into the folder that it is given.
import { join } from 'node:path';
import {
  Application,
  Converter,
  JSX,
  ReflectionKind,
  type ProjectReflection,
  type Reflection,
} from 'typedoc';
import { ENTRY_NAMES } from './package/entries.js';
import { main, root } from './toolchain/shell.js';

const entryOf = (reflection: Reflection): Reflection =>
  reflection.kindOf(ReflectionKind.Module) || !reflection.parent ? reflection : entryOf(reflection.parent);

/** The import lines for the exports that some code uses: from its `own` entry if that has them, or else the first that does. */
function importsFor(code: string, own: Reflection, { children: entries = [] }: ProjectReflection): string {
  const bare = code.replace(/'.*?'|\/\/.*/g, '');
  const declared = [...bare.matchAll(/(?:const|let) (\w+|\{.*?\})/g)].flatMap(([names]) =>
    names.match(/\w+/g),
  );
  // Neither a property nor a key.
  const used = new Set(
    bare.match(/(?<!\w|[^.]\.)[a-z]\w*\b(?!:)/gi)?.filter((name) => !declared.includes(name)),
  );
  const lines = [own, ...entries].map((entry) => {
    const names = [...used].filter((name) => entry.getChildByName([name]) && used.delete(name)).sort();
    return names.length > 0 ? `import { ${names.join(', ')} } from '${entry.name}';\n` : '';
  });
  return lines.join('');
}

function addImportsToExamples(project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    for (const part of reflection.comment?.getTags('@example').flatMap(({ content }) => content) ?? []) {
      const [, fence, code] = /^(```\w*\n)(?!import )(.*)/s.exec(part.text) ?? [];
      if (code) part.text = `${fence}${importsFor(code.slice(0, -3), entryOf(reflection), project)}\n${code}`;
    }
  }
}

await main(async () => {
  const [folder] = process.argv.slice(2);
  if (folder === undefined) throw new Error('Name the folder to write the reference into');
  const typedoc = await Application.bootstrap({
    name: 'sumpaths reference',
    entryPoints: ENTRY_NAMES.map((name) => `js/entries/${name}.ts`),
    tsconfig: join(root, 'js/tsconfig.json'),
    favicon: join(root, 'www/icon.svg'),
    readme: 'none',
    sortEntryPoints: false,
    navigation: { includeFolders: false },
    disableSources: true,
    excludeExternals: true,
    hideGenerator: true,
    // Loading the other grammars takes time.
    highlightLanguages: ['typescript'],
    // The build checks the types.
    skipErrorChecking: true,
    logLevel: 'Warn',
  });
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const entry of project.children ?? [])
      entry.name = entry.name === 'index' ? 'sumpaths' : `sumpaths/${entry.name}`;
  });
  typedoc.renderer.hooks.on('sidebar.begin', (page) =>
    JSX.createElement('a', { href: page.relativeURL('../index.html') }, '← Demo'),
  );
  const project = await typedoc.convert();
  if (project) {
    addImportsToExamples(project);
    await typedoc.generateDocs(project, folder);
  }
  if (typedoc.logger.hasErrors()) throw new Error('TypeDoc could not write the reference');
});
