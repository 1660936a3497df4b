import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { gridOf, nameOf } from '../likelihood/experiment.js';
import { describeOptions, type Result } from '../likelihood/results.js';
import { Html, html } from './html.js';

const COLOURS = ['#4269d0', '#e07b00', '#3ca951', '#d6336c', '#8a5cd6', '#1098ad', '#9c6b4e', '#6c757d'];
const colourOf = (point: number): string => COLOURS[point % COLOURS.length];

// The first losses are so high that they would flatten the rest.
const SHOWN_SHARE = 0.9;

/** The learning curve of each point of the grid, on the first fold. */
export function curvesFigure({ experiment, cells: [cells], choices }: Result): Html | undefined {
  const curves = cells.map((cell) => cell?.curve ?? []);
  const losses = curves.flat().flatMap(([, ...both]) => both.filter((loss) => loss !== null));
  if (curves.every((curve) => curve.length < 2)) return undefined;
  losses.sort((a, b) => a - b);
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 360,
    height: 200,
    marginLeft: 46,
    marginBottom: 34,
    x: { label: 'step', ticks: 5 },
    y: {
      label: 'loss',
      grid: true,
      nice: true,
      ticks: 5,
      domain: [losses[0], losses[Math.floor(SHOWN_SHARE * losses.length)]],
    },
    marks: curves.flatMap((curve, point) => {
      const style = { x: '0', stroke: colourOf(point), clip: true };
      return [
        Plot.line(curve, { ...style, y: '1', strokeWidth: 1, strokeDasharray: '3 3' }),
        Plot.line(curve, { ...style, y: '2' }),
      ];
    }),
  });
  const legend = gridOf(experiment).map((options, point, grid) => {
    const note = !cells[point] ? ' (not run)' : choices?.[0].point === point ? ' (chosen)' : '';
    return grid.length > 1
      ? html`<li><b style="color:${colourOf(point)}">━</b> ${describeOptions(options)}${note}</li>`
      : '';
  });
  return html`<figure><figcaption>${nameOf(experiment)}</figcaption>${new Html(chart.outerHTML)}<ul>${legend}</ul></figure>`;
}
