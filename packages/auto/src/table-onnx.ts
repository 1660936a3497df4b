import { type OnnxOptions, toOnnx } from '@oade/onnx';
import { type ColumnEncoding, type Encoding, residualLogProbs } from '@oade/tables';
import { logShareOfPool, pointOfState } from '@oade/tables/internal';
import type { Fitted } from './answers/answer.js';

export type ExportOptions = Pick<OnnxOptions, 'fill'>;

type ExportedColumn = NonNullable<OnnxOptions['columns']>[number];

/** A censored value or a word reads as no number, so it is given one that no table holds. */
const CENSORED_UNIT = 2 ** 900;

function exportedColumn(column: ColumnEncoding, encoding: Encoding): ExportedColumn | undefined {
  const { name } = column;
  if ('labels' in column) {
    const labels = column.labels.map(({ text }) => text);
    // Asked of the library, so that a file adds just what a score does. The last row holds a new label.
    const rows = [...labels, `new ${labels.join(' ')}`].map((label) => ({ [name]: label }));
    const residuals = [...residualLogProbs(encoding, rows)];
    return { description: { name, kind: 'category', labels, match: column.match }, unseen: residuals.pop(), residuals };
  }
  if (!('step' in column)) return undefined;
  const { states: levels } = column;
  const states = levels?.labels.map(({ text, value }, k) => ({
    text,
    value: value ?? -(k + 1) * CENSORED_UNIT,
    point: pointOfState(column, k),
    residual: logShareOfPool(levels, k),
  }));
  const grid = {
    min: column.min,
    max: column.max,
    step: column.step,
    states: states?.map(({ text, value }) => ({ text, value })),
  };
  if (column.kind === 'date')
    return { description: { name, kind: /%[Yy]/.test(column.notation.pattern) ? 'date' : 'time', ...grid }, states };
  const unit = column.notation.prefix.trim() + column.notation.suffix.trim();
  return { description: { name, kind: 'number', ...grid, ...(unit && { unit }) }, states };
}

/** The file's columns are those that count in a score: the model's own, and any constants. */
export function tableToOnnx({ learned, rulebook }: Fitted, { fill }: ExportOptions): Promise<Uint8Array> {
  const { model, whole, context, encoding } = learned;
  const variables = new Map(model.schema.variables.map(({ name }, index) => [name, index]));
  const columns = encoding.columns.flatMap((column) => {
    const exported = exportedColumn(column, encoding);
    return exported ? [{ ...exported, variable: variables.get(column.name) }] : [];
  });
  return toOnnx(whole, {
    columns,
    fill,
    isContextLeftOut: context !== undefined,
    rulesLeftOut: rulebook.structure.rules.map(({ text }) => text),
  });
}
