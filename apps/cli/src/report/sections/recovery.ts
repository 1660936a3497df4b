import type { Diagnosis, Recovery } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { plural } from '../../terminal/text.js';
import { atBothWidths, COLOURS, chart, SHARE_AXIS, strips } from '../chart.js';
import { caution, folded, hint, lead, legend, type Section, table } from '../parts.js';
import { counted, percent, quoted, threeDigits } from '../words.js';

const EACH_END = 15;
const LONGEST_BAR = 1.5;
const FEW_CELLS = 20;
const NO_DIFFERENCE = 0.02;
const UNITS = [
  [86_400, 'days'],
  [3600, 'hours'],
  [60, 'minutes'],
  [1, 'seconds'],
] as const;

function bars(columns: Recovery['columns'], width: number): Html {
  const ratios = columns.map(({ ratio = 1 }) => ratio);
  const [y, x] = [[...ratios.keys()], ratios.map((ratio) => Math.min(ratio, LONGEST_BAR))];
  return chart("The model's error in each column, beside that of the average", {
    ...strips(columns, width),
    x: {
      ...SHARE_AXIS,
      ticks: width / 120,
      domain: [0, Math.max(1, ...x)],
      label: 'Error: shorter is better',
      labelAnchor: 'center',
      labelArrow: false,
    },
    marks: [
      Plot.barX(y, { y, x: 1, fill: COLOURS.plain, fillOpacity: 0.6 }),
      Plot.barX(y, { y, x, fill: COLOURS.model, insetTop: 4, insetBottom: 4 }),
      Plot.text(y, { y, frameAnchor: 'right', textAnchor: 'start', dx: 6, text: (k) => percent(ratios[k]) }),
    ],
  });
}

function errorText(error: number, kind?: string): string {
  if (kind === 'category') return `${percent(error)} wrong`;
  if (kind !== 'date') return `off by ${threeDigits(error)}`;
  const [seconds, unit] = UNITS.find(([size]) => error >= 2 * size) ?? [1, 'seconds'];
  return `off by ${threeDigits(error / seconds)} ${unit}`;
}

function comparedWithGuess(loss: number): string {
  if (Math.abs(loss - 1) < NO_DIFFERENCE) return 'about the same as';
  return `${percent(Math.abs(1 - loss))} ${loss < 1 ? 'smaller' : 'larger'} than`;
}

export function recoverySection({ recovery, columns, heldOut }: Diagnosis): Section {
  const section = { id: 'recovery', title: 'How well does it know each column?' };
  if (recovery.loss === undefined)
    return { ...section, body: lead('The table has too few varied cells to test this.') };
  const compared = recovery.columns.filter(({ ratio }) => ratio !== undefined);
  const shown =
    compared.length > 2 * EACH_END ? [...compared.slice(0, EACH_END), ...compared.slice(-EACH_END)] : compared;
  const kinds = new Map(columns.map(({ name, kind }) => [name, kind]));
  const rows = recovery.columns.map(({ name, count, error, baseline }) => [
    quoted(name),
    counted(count),
    ...[error, baseline].map((own) => errorText(own, kinds.get(name))),
  ]);
  const hidden = `${plural(recovery.cells, 'known cell')} ${recovery.cells === 1 ? 'was' : 'were'} hidden ${heldOut ? 'before the model saw the table' : 'from the model'}, and then guessed.`;
  const some =
    shown.length < compared.length
      ? ` These are the ${EACH_END} best and the ${EACH_END} worst of ${counted(compared.length)} columns.`
      : '';
  const body = html`${lead(`${hidden} Over all columns, with blanks or not, its errors were ${comparedWithGuess(recovery.loss)} those of filling each column with its average or its commonest value.`)}
${recovery.cells < FEW_CELLS * recovery.columns.length ? caution('Few cells of each column could be tested, so these figures are rough.') : ''}
${legend('Average or commonest value', 'Model')}
${atBothWidths((width) => bars(shown, width))}
${hint(`A bar near 100% means that the rest of a row says little about that column.${some}`)}
${folded(
  "The errors in each column's own units",
  html`${table(['Column', '>Cells tested', '>Model', '>Average or commonest'], rows)}
${hint('"Off by" is the root mean square error, which weighs large misses more than small ones.')}`,
)}`;
  return { ...section, body };
}
