import { rulesOf } from '@oade/auto';
import { describeColumns, encodeRows, inferEncoding, type TableSource } from '@oade/tables';
import { columnLines, summaryLines } from '../describe.js';
import type { ColumnFlags, GeneralFlags, ReadFlags } from '../flags.js';
import { isFolder, isModelFile, readWhole } from '../input.js';
import { obeying } from '../obeying.js';
import { loadModel } from '../query.js';
import { Messages, noteLine } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';
import { plural } from '../terminal/text.js';
import { columnOptions } from '../training.js';
import { refuseFlags } from '../unused-flags.js';

interface InspectFlags extends GeneralFlags, ReadFlags, ColumnFlags {
  readonly json?: boolean;
}

const SEPARATOR_NAMES: Record<string, string> = { '\t': 'tab', ' ': 'space' };

/** Each guess of the reader, under the flag that overrides it. */
function sourceLines({ format, gzip, sheet, encoding, bom, separator, decimal, header }: TableSource): string[] {
  const hasLayout = format === 'csv' || format === 'xlsx';
  const guesses = {
    // A database is known by its bytes, and by no flag.
    format: format !== 'sqlite' && `${separator === '\t' ? 'tsv' : format}${gzip ? ', gzipped' : ''}`,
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
  const lines = rules.map(({ text, share }) => `${obeying(share).padStart(7)}  ${text}`);
  return ['Rules, with the share of rows that obey:', ...lines, ''];
}

async function inspectModel(path: string, flags: InspectFlags, messages: Messages): Promise<void> {
  refuseFlags(flags, ['rule'], 'a model');
  const model = await loadModel(path, flags, messages);
  const details = model.kind === 'table' ? { columns: model.columns } : { image: model.shape, binary: model.binary };
  if (flags.json) return printJson({ type: 'model', ...model.summary, ...details });
  const columns = model.kind === 'table' ? ['', ...columnLines(model.columns)] : [];
  return printLines([`${path}: a model`, ...summaryLines(model), ...columns]);
}

async function inspectTable(path: string, flags: InspectFlags, messages: Messages): Promise<void> {
  messages.status('Reading…');
  const table = await readWhole(path, flags);
  const options = columnOptions(flags, table);
  const { encoding, notes: kindNotes } = inferEncoding(table, options);
  const notes = [...table.notes, ...kindNotes, ...encodeRows(encoding, table).notes];
  const columns = describeColumns(encoding, table);
  const rules = rulesOf(table, encoding, { ...options, onNote: (note) => notes.push(note) }).map(({ text, share }) => ({
    text,
    share,
  }));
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
  if (await isFolder(path)) {
    refuseFlags(flags, ['rule'], 'images');
    return (await import('../images/inspect.js')).inspectFolder(path, flags, new Messages(flags));
  }
  const inspect = (await isModelFile(path)) ? inspectModel : inspectTable;
  return inspect(path, flags, new Messages(flags));
}
