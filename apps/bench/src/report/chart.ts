import { Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Chart } from '../peers/trial.js';

const COLOURS = ['#4269d0', '#e07b00', '#3ca951', '#d6336c', '#8a5cd6', '#1098ad', '#9c6b4e', '#6c757d'];
const colourOf = (line: number): string => COLOURS[line % COLOURS.length];

/** A plot with a caption. `draw` makes the marks of one line, and a line with an empty name is left out of the legend. */
export function plotFigure(
  title: string,
  names: readonly string[],
  axes: Pick<Plot.PlotOptions, 'x' | 'y'>,
  draw: (line: number, colour: string) => Plot.Markish,
): Html {
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 360,
    height: 200,
    marginLeft: 46,
    marginBottom: 34,
    x: { ticks: 5, ...axes.x },
    y: { grid: true, nice: true, ticks: 5, ...axes.y },
    marks: names.map((_, line) => draw(line, colourOf(line))),
  });
  const legend = names.map((name, line) =>
    name ? html`<li><b style="color:${colourOf(line)}">━</b> ${name}</li>` : '',
  );
  return html`<figure><figcaption>${title}</figcaption>${new Html(chart.outerHTML)}<ul>${legend}</ul></figure>`;
}

export function chartFigure({ title, x, y, lines }: Chart): Html {
  const points = Object.values(lines);
  const draw = (line: number, stroke: string): Plot.Markish => Plot.line(points[line], { x: '0', y: '1', stroke });
  return plotFigure(title, Object.keys(lines), { x: { label: x }, y: { label: y } }, draw);
}
