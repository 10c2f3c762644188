// Writes the reference of every entry, from its types and comments, into the folder that it is given.
import { join } from 'node:path';
import { Application, Converter, JSX } from 'typedoc';
import { ENTRY_NAMES } from './package/entries.js';
import { main, root } from './toolchain/shell.js';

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
  if (project) await typedoc.generateDocs(project, folder);
  if (typedoc.logger.hasErrors()) throw new Error('TypeDoc could not write the reference');
});
