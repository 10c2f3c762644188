import { EditModel, type Constraint, type SavedEditModel } from 'sumpaths';
import { drawChart } from '../shared/chart.js';
import { control, keepControls, setControls, textOf, wholeNumberOf } from '../shared/controls.js';
import { counted, element, messageOf, onClick } from '../shared/dom.js';
import { downloadJson, onFile } from '../shared/files.js';
import { Job } from '../shared/job.js';
import { warn } from '../shared/messages.js';
import { EXAMPLES } from './examples.js';
import { EditTables } from './tables.js';
import type { Report, Request } from './worker.js';

interface Opened {
  name: string;
  model: SavedEditModel;
}

const job = new Job<Request, Report>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  'That is too much to train on. Shorten the longest pairs, or use fewer states or kinds of symbol.',
);
let shown: { model: SavedEditModel; tables: EditTables } | undefined;

/** Shows a model and where it came from, or clears the last. */
function showModel(model?: SavedEditModel, origin = ''): void {
  if (model === undefined) for (const id of ['tables', 'likelihood']) element(id).replaceChildren();
  shown = model && { model, tables: shown?.tables ?? new EditTables(model) };
  shown?.tables.paint(shown.model);
  element('origin').textContent = origin;
  saveButton.disabled = model === undefined;
}

function ownPairs(): [string, string][] {
  const pairs = textOf('pairs')
    .split('\n')
    .flatMap((line, index) => {
      if (line.trim() === '') return [];
      const parts = line.includes('\t') ? line.split('\t') : line.trim().split(/ +/);
      if (parts.length === 2) return [parts as [string, string]];
      throw new Error(
        `Line ${index + 1} has ${counted(parts.length, 'sequence')}. Give it two, with a space or a tab between.`,
      );
    });
  if (pairs.length === 0) throw new Error('Type or paste your pairs above, or choose an example.');
  return pairs;
}

function train(): void {
  const example = EXAMPLES[textOf('example')];
  const [pairs, kind] = [example?.() ?? ownPairs(), textOf('constraint')];
  const constraint = (kind === 'duration' ? { kind, cases: 12 } : { kind }) as Constraint;
  const count = counted(pairs.length, 'pair');
  const title = (control('example') as HTMLSelectElement).selectedOptions[0]?.text;
  const data = example ? `the example “${title}”, of ${count}` : `your ${count}`;
  const points: [number, number][] = [];
  job.start({ pairs, states: wholeNumberOf('states'), constraint }, ({ iteration, logLikelihood, model }) => {
    points.push([iteration, logLikelihood]);
    const series = [{ name: 'likelihood', points }];
    element('likelihood').replaceChildren(
      drawChart({ x: { label: 'step' }, y: { label: 'log-likelihood' }, series }),
    );
    showModel(model, `Trained on ${data}, for ${counted(iteration, 'step')}.`);
  });
}

function update(): void {
  job.reset();
  warn('file-error');
  showModel();
  try {
    if (textOf('opened') === '') return train();
    const { name, model } = JSON.parse(textOf('opened')) as Opened;
    showModel(model, `Opened from ${name}, not trained here. Press Train to train a new one.`);
  } catch (error) {
    job.fail(messageOf(error));
  }
}

async function open(file: File): Promise<void> {
  try {
    const model = EditModel.fromJSON(await file.text());
    const opened: Opened = { name: file.name, model: model.toJSON() };
    model.free();
    setControls({ opened: JSON.stringify(opened) });
  } catch (error) {
    warn(
      'file-error',
      `${file.name} is not a saved model: ${messageOf(error).replace(/^.*?: /, '')}. Open one that was saved here.`,
    );
  }
}

const saveButton = onClick('save', () => downloadJson('edit-model.json', shown?.model));
onFile({ button: element('open'), zone: document.body }, open, (why) => warn('file-error', why));
onClick('run', () => (textOf('opened') ? setControls({ opened: '' }) : update()));
// These run before the change is recorded, so that Undo takes back their part of it too.
control('pairs').addEventListener('input', () => (control('example').value = 'own'));
for (const name of ['example', 'states', 'constraint'])
  control(name).addEventListener('input', () => (control('opened').value = ''));

keepControls((name) => {
  const preview = (EXAMPLES[textOf('example')] ?? EXAMPLES.spelling)?.().slice(0, 7) ?? [];
  control('pairs').setAttribute('placeholder', preview.map((pair) => pair.join(' ')).join('\n'));
  if (name !== 'pairs') return update();
  job.reset('The pairs have changed. Press Train to train on them.');
  if (shown && !textOf('opened')) element('origin').textContent = 'Trained before the pairs changed.';
});
