// What `npm start` shows: one model of a real table, and three questions put to it.
import { fileURLToPath } from 'node:url';
import { summaryLines } from '../apps/cli/dist/describe.js';
import { printAligned } from '../apps/cli/dist/terminal/aligned.js';
import { Messages } from '../apps/cli/dist/terminal/messages.js';
import { printLines } from '../apps/cli/dist/terminal/print.js';
import { fit, readTable } from '../packages/auto/dist/index.js';

const PENGUINS = 'node_modules/vega-datasets/data/penguins.json';
const SHOWN = 5;
// The file spells one unknown sex as a full stop.
const table = await readTable(fileURLToPath(new URL(`../${PENGUINS}`, import.meta.url)), { na: ['.'] });
const messages = new Messages({});
const rows = Array.from({ length: table.rowCount }, (_, row) => row);
const blanksIn = (row) => table.columns.filter((column) => ['', '.'].includes(table.cell(row, column))).length;

async function show(title, shown, before) {
  await printLines(['', title, '']);
  await printAligned([{ table: shown, before }], messages, Infinity);
}

await printLines(['Learning the Palmer penguins (Gorman, Williams and Fraser, 2014) from the package vega-datasets.']);
const moveBar = messages.bar('Fitting');
// biome-ignore lint/suspicious/noFocusedTests: this is not Jasmine's fit.
const model = await fit(table, { onProgress: ({ fraction }) => moveBar(fraction), onNote: messages.note });
await printLines(summaryLines(model));

const gappy = table.take(rows.filter((row) => blanksIn(row) > 0).slice(0, SHOWN));
await show('1. Some rows have blanks:', gappy);
await show('   The model fills each from the rest of its row:', (await model.impute(gappy)).table, gappy);

const { values } = await model.outlierScores(table);
const oddest = rows.toSorted((a, b) => values[b] - values[a]).slice(0, SHOWN);
await show(
  '2. The oddest rows. A typical row scores about 0.',
  table.take(oddest).withColumn(
    'outlier_score',
    oddest.map((row) => values[row].toFixed(1)),
  ),
);

await show('3. Penguins that the model made up:', (await model.sample(SHOWN)).table);

await printLines([
  '',
  'The same from the command line, on this table or your own:',
  '',
  ...['impute', 'score', 'sample'].map((command) => `  node apps/cli/bin/oade.js ${command} ${PENGUINS} --na .`),
]);
