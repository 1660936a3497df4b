import { type DeformerOptions, deformer } from '@oade/deformer';
import type { PeerSuite, Trial } from '../../peers/trial.js';
import { counted } from '../../table.js';

// Three steps, as the last layer starts at 0 and passes no gradient back in the first.
const SHORT = { batch: 1, steps: 3, checkEvery: 0, holdout: 0 };

function presetTrial(preset: DeformerOptions['preset'], dataset: string): Trial {
  return {
    name: preset,
    spec: { preset, dataset, ...SHORT },
    async run({ load, threads }) {
      const { schema, train } = await load(dataset, 0);
      const { model, training } = await deformer.fit(schema, train, { preset, ...SHORT }, { threads });
      const { weights } = model.state();
      const parameters = Object.values(weights).reduce((total, { data }) => total + data.length, 0);
      // This bias starts at 0, and a gradient reaches it only through every layer.
      const trained = Number(weights['ask.layer0.bias'].data.some((bias) => bias !== 0));
      return { figures: { parameters, steps: training.steps, recoveries: training.recoveries, trained } };
    },
    columns: ({ figures: { parameters, steps, recoveries, trained } }) => [
      dataset,
      counted(parameters),
      String(steps),
      String(recoveries),
      trained ? 'yes' : 'no',
    ],
  };
}

export const DEFORMER_PRESETS: PeerSuite = {
  name: 'deformer-presets',
  head: ['Preset', 'Data set', 'Parameters', 'Steps', 'Divergences', 'First layer moved'],
  trials: [presetTrial('paper-mnist', 'binarized-mnist'), presetTrial('paper-power', 'power')],
};
