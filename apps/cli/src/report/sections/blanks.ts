import type { Blanks, Diagnosis } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { plural } from '../../terminal/text.js';
import { atBothWidths, COLOURS, chart, strips } from '../chart.js';
import { hint, lead, type Section, table } from '../parts.js';
import { counted, percent, quoted } from '../words.js';

const MOST_COLUMNS = 30;
const MOST_NAMES = 6;

function map({ edges, columns }: Blanks, width: number): Html {
  const rows = edges[edges.length - 1];
  const cells = columns.flatMap(({ shares }, y) =>
    shares.flatMap((share, band) => (share > 0 ? { y, share, band } : [])),
  );
  const y = [...columns.keys()];
  return chart('Where the blanks are, by column and row', {
    ...strips(columns, width),
    x: {
      domain: [0, rows],
      label: 'Row',
      labelAnchor: 'center',
      labelArrow: false,
      ticks: Math.min(rows, width / (rows < 100_000 ? 110 : 160)),
      tickFormat: counted,
    },
    opacity: { type: 'identity' },
    marks: [
      Plot.barX(y, { y, x1: 0, x2: rows, fill: COLOURS.empty }),
      Plot.barX(cells, {
        y: 'y',
        x1: ({ band }) => edges[band],
        x2: ({ band }) => edges[band + 1],
        fill: COLOURS.warn,
        // A single blank among many rows must still show.
        fillOpacity: ({ share }) => Number((0.15 + 0.85 * share).toFixed(2)),
        shapeRendering: 'crispEdges',
      }),
      Plot.text(y, { y, x: rows, text: (k) => percent(columns[k].count / rows), textAnchor: 'start', dx: 6 }),
    ],
  });
}

function lacking(names: readonly string[]): Html {
  if (names.length === 0) return html`Nothing`;
  const more = names.length > MOST_NAMES ? ` and ${counted(names.length - MOST_NAMES)} more` : '';
  return html`${names.slice(0, MOST_NAMES).map((name, k) => html`${k > 0 ? ', ' : ''}${quoted(name)}`)}${more}`;
}

export function blanksSection({ rows, studiedRows, columns, absent, blanks }: Diagnosis): Section {
  const total = blanks.columns.reduce((sum, { count }) => sum + count, 0);
  const share = percent(total / rows / Math.max(1, columns.length - absent.length));
  const section = {
    id: 'blanks',
    title: 'Where are the blanks?',
    headline: { figure: share, text: 'of the cells are blank' },
  };
  if (total === 0) return { ...section, body: lead('There are none.') };
  const shown = { ...blanks, columns: blanks.columns.slice(0, MOST_COLUMNS) };
  const some = blanks.columns.length > MOST_COLUMNS ? ` These are the ${MOST_COLUMNS} emptiest columns.` : '';
  const patterns = blanks.patterns.map(({ names, share }) => [lacking(names), percent(share)]);
  const together = html`<h3>What rows most often lack</h3>
${table(['Blank in the same row', '>Rows'], patterns)}
${hint(`Among the columns that the model uses${studiedRows < rows ? `, in ${counted(studiedRows)} rows picked at random` : ''}.`)}`;
  const body = html`${lead(`${plural(total, 'cell')} in ${plural(blanks.columns.length, 'column')} ${total === 1 ? 'is' : 'are'} blank: ${share} of the table.`)}
${atBothWidths((width) => map(shown, width))}
${hint(`Each strip is a column, from its first row to its last. The stronger the colour, the more of those rows are blank.${some}`)}
${patterns.length > 0 ? together : ''}`;
  return { ...section, body };
}
