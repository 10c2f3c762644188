import { EditModel, type SavedEditModel, type TrainingOptions } from 'sumpaths';
import { serve } from '../shared/job.js';

const ITERATIONS = 40;

export interface Request extends Pick<TrainingOptions, 'states' | 'constraint'> {
  pairs: [string, string][];
}

export interface Report {
  iteration: number;
  logLikelihood: number;
  model: SavedEditModel;
}

serve<Request, Report>(({ pairs, ...options }, report) =>
  EditModel.train(pairs, {
    ...options,
    iterations: ITERATIONS,
    onProgress({ iteration, logLikelihood, model }) {
      report({ iteration, logLikelihood, model: model.toJSON() }, iteration / ITERATIONS);
      model.free();
    },
  }),
);
