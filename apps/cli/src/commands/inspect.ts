import { rulesOf } from '@oade/auto';
import { describeColumns, encodeRows, inferEncoding, type TableSource } from '@oade/tables';
import { columnLines, summaryLines } from '../describe.js';
import type { ColumnFlags, GeneralFlags, ReadFlags } from '../flags.js';
import { isFolder, isModelFile, readWhole } from '../input.js';
import { loadModel } from '../query.js';
import { Messages, noteLine } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';
import { plural } from '../terminal/text.js';
import { columnOptions } from '../training.js';

interface InspectFlags extends GeneralFlags, ReadFlags, ColumnFlags {
  readonly json?: boolean;
}

const SEPARATOR_NAMES: Record<string, string> = { '\t': 'tab', ' ': 'space' };

/** Each guess of the reader, under the flag that overrides it. */
function sourceLines({ format, gzip, sheet, encoding, bom, separator, decimal, header }: TableSource): string[] {
  const hasLayout = format === 'csv' || format === 'xlsx';
  const guesses = {
    format: `${separator === '\t' ? 'tsv' : format}${gzip ? ', gzipped' : ''}`,
    sheet,
    encoding: encoding && `${encoding}${bom ? ', with a byte-order mark' : ''}`,
    separator: separator && (SEPARATOR_NAMES[separator] ?? `"${separator}"`),
    decimal: hasLayout && `"${decimal}"`,
    header: hasLayout && (header ? 'yes (else pass --no-header)' : 'no'),
  };
  return Object.entries(guesses).flatMap(([flag, value]) => (value ? `  --${flag.padEnd(10)} ${value}` : []));
}

function ruleLines(rules: readonly { text: string; share: number }[]): string[] {
  if (rules.length === 0) return [];
  // Rounded down, so that 100% means every row.
  const percent = (share: number): string => `${Math.floor(1000 * share + 1e-9) / 10}%`.padStart(7);
  const lines = rules.map(({ text, share }) => `${percent(share)}  ${text}`);
  return ['Rules, with the share of rows that obey (fills and samples are not held to them):', ...lines, ''];
}

async function inspectModel(path: string, flags: InspectFlags, messages: Messages): Promise<void> {
  const model = await loadModel(path, flags, messages);
  const details = model.kind === 'table' ? { columns: model.columns } : { image: model.shape, binary: model.binary };
  if (flags.json) return printJson({ type: 'model', ...model.summary, ...details });
  const columns = model.kind === 'table' ? ['', ...columnLines(model.columns)] : [];
  return printLines([`${path}: a model`, ...summaryLines(model), ...columns]);
}

async function inspectTable(path: string, flags: InspectFlags, messages: Messages): Promise<void> {
  messages.status('Reading…');
  const table = await readWhole(path, flags);
  const { encoding, notes: kindNotes } = inferEncoding(table, columnOptions(flags, table));
  const notes = [...table.notes, ...kindNotes, ...encodeRows(encoding, table).notes];
  const columns = describeColumns(encoding, table);
  const rules = rulesOf(table, encoding).map(({ text, share }) => ({ text, share }));
  if (flags.json) return printJson({ type: 'table', rows: table.rowCount, ...table.source, columns, rules, notes });
  return printLines([
    `${path === '-' ? 'Standard input' : path}: ${plural(table.rowCount, 'row')} × ${plural(columns.length, 'column')}, read with`,
    ...sourceLines(table.source),
    '',
    ...columnLines(columns),
    '',
    ...ruleLines(rules),
    ...notes.flatMap((note) => noteLine(note).split('\n')),
    'To change a kind, pass --kind COL=KIND or --ignore COL.',
  ]);
}

export async function run(path: string, flags: InspectFlags): Promise<void> {
  if (await isFolder(path))
    return (await import('../images/inspect.js')).inspectFolder(path, flags, new Messages(flags));
  const inspect = (await isModelFile(path)) ? inspectModel : inspectTable;
  return inspect(path, flags, new Messages(flags));
}
