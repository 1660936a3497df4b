import type { Html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { gridOf, nameOf } from '../likelihood/experiment.js';
import { describeOptions, type Result } from '../likelihood/results.js';
import { plotFigure } from './chart.js';

// The first losses are so high that they would flatten the rest.
const SHOWN_SHARE = 0.9;

/** The learning curve of each point of the grid, on the first fold. */
export function curvesFigure({ experiment, cells: [cells], choices }: Result): Html | undefined {
  const curves = cells.map((cell) => cell?.curve ?? []);
  const losses = curves.flat().flatMap(([, ...both]) => both.filter((loss) => loss !== null));
  if (curves.every((curve) => curve.length < 2)) return undefined;
  losses.sort((a, b) => a - b);
  const names = gridOf(experiment).map((options, point, grid) => {
    const note = !cells[point] ? ' (not run)' : choices?.[0].point === point ? ' (chosen)' : '';
    return grid.length > 1 ? describeOptions(options) + note : '';
  });
  const domain = [losses[0], losses[Math.floor(SHOWN_SHARE * losses.length)]];
  return plotFigure(
    nameOf(experiment),
    names,
    { x: { label: 'step' }, y: { label: 'loss', domain } },
    (point, stroke) => {
      const style = { x: '0', stroke, clip: true };
      return [
        Plot.line(curves[point], { ...style, y: '1', strokeWidth: 1, strokeDasharray: '3 3' }),
        Plot.line(curves[point], { ...style, y: '2' }),
      ];
    },
  );
}
