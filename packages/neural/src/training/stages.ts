import { type FitControl, type Progress, Random, type TrainingReport, type Weights } from '@oade/core';
import type { AnySettings } from '../blueprint.js';
import type { Stage } from '../definition.js';
import { checkSize } from './size.js';
import { type Training, trainStage } from './stage.js';

interface Outcome {
  readonly weights: Weights;
  /** The settings of the last stage that ran. It is not the final one if the fit was aborted. */
  readonly reached: Partial<AnySettings>;
  readonly training: TrainingReport;
}

/** Trains stage after stage, each with its share of the progress and of any time budget. From `start`, only the last. */
export async function trainInStages(training: Training, start?: Weights): Promise<Outcome> {
  const { definition, blueprint, members, control } = training;
  const { seed = 0, seconds } = control;
  const settings = { ...blueprint.settings, ...members[0].settings };
  const stages: Stage<AnySettings>[] = definition.stages?.(settings).slice(start ? -1 : 0) ?? [{ settings: {} }];
  const lengths = stages.map((stage) => stage.settings.steps ?? settings.steps);
  const total = lengths.reduce((a, b) => a + b);
  // The last stage has the whole network.
  checkSize({ ...training, blueprint: { ...blueprint, settings: { ...settings, ...stages.at(-1)?.settings } } });

  let report: TrainingReport = { steps: 0, stopped: 'finished', recoveries: 0, history: [] };
  let carried: Weights = start ?? {};
  let planned = 0;
  for (let k = 0; ; k++) {
    const { settings: reached, stream } = stages[k];
    const before = { steps: report.steps, seconds: report.history.at(-1)?.seconds ?? 0, planned };
    const overall = (progress: Progress): Progress => ({
      ...progress,
      step: before.steps + progress.step,
      seconds: before.seconds + progress.seconds,
      fraction: (before.planned + progress.fraction * lengths[k]) / total,
    });
    const stageControl: FitControl = {
      ...control,
      seconds: seconds && (seconds * lengths[k]) / total,
      onProgress: (progress) => control.onProgress?.(overall(progress)),
    };
    const { weights, ...stage } = await trainStage(
      {
        ...training,
        blueprint: { ...blueprint, settings: { ...settings, ...reached } },
        control: stageControl,
        checkpoint: training.checkpoint?.part(`stage ${k}`),
      },
      stream === undefined ? new Random(seed) : new Random(seed, stream),
      carried,
    );
    report = {
      steps: report.steps + stage.steps,
      stopped: stage.stopped,
      recoveries: report.recoveries + stage.recoveries,
      history: [...report.history, ...stage.history.map(overall)],
    };
    if (k === stages.length - 1) return { weights, reached, training: report };
    if (control.signal?.aborted) return { weights, reached, training: { ...report, stopped: 'aborted' } };
    carried = Object.fromEntries(Object.entries(weights).filter(([name]) => !name.startsWith('last.')));
    planned += lengths[k];
  }
}
