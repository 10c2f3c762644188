import { keepControls, setControls, textOf } from '../shared/controls.js';
import { byId, element, html, onClick } from '../shared/dom.js';
import { onFile } from '../shared/files.js';
import { Job } from '../shared/job.js';
import { warn } from '../shared/messages.js';
import { keepFile, keptFile } from './kept-files.js';
import { clearResult, showResult } from './results.js';
import type { Report, Request } from './worker.js';

const ROLES = ['sequence', 'label'] as const;

const job = new Job<Request, Report>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  'That is too much to compare. Try shared k-grams, or a file of shorter sequences.',
);
// A select cannot hold a column before the file is read, so a hidden control of the same name keeps the choice.
const columnSelect = (role: string) => byId(`${role}Column`, HTMLSelectElement);
let latestRun = 0;

function showColumns(columns?: Report['columns']): void {
  for (const role of ROLES) {
    const select = columnSelect(role);
    select.replaceChildren(...(columns?.names ?? []).map((name) => html('option', { value: name }, name)));
    select.value = columns?.chosen[role] ?? '';
    select.closest('label')?.toggleAttribute('hidden', columns === undefined);
  }
}

async function run(): Promise<void> {
  const thisRun = ++latestRun;
  job.reset();
  clearResult();
  const file = textOf('file') ? await keptFile(textOf('file')) : undefined;
  if (thisRun !== latestRun) return;
  element('file-option').textContent = file?.name ?? 'Your file';
  const data = textOf('set') === 'file' ? file : textOf('set');
  if (data === undefined) return job.fail('Open a file, or drop one on this page.');
  const chosen = ROLES.map((role) => [role, textOf(`${role}Column`)] as const).filter(([, name]) => name);
  const request = { data, columns: Object.fromEntries(chosen), kind: textOf('measure') as Request['kind'] };
  job.start(request, ({ columns, result }) => {
    if (columns) showColumns(columns);
    if (result) showResult(result);
  });
}

for (const role of ROLES) {
  const select = columnSelect(role);
  select.addEventListener('change', () => setControls({ [select.id]: select.value }));
}
const refuse = (why: string) => warn('error', why);
const open = (file: File) =>
  keepFile(file).then(
    (key) => setControls({ file: key, set: 'file', sequenceColumn: '', labelColumn: '' }),
    () => refuse(`${file.name} could not be read. Choose a file, not a folder.`),
  );
onFile({ button: element('open'), zone: document.body }, open, refuse);
onClick('run', () => void run());
keepControls((name) => {
  if (name === undefined || name === 'set' || name === 'file') showColumns();
  void run();
});
