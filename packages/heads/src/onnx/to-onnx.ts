import { type Model, range, type Schema } from '@oade/core';
import { encodeFile, Value } from '@oade/tensor/onnx';
import { pixelGrid } from '../pixel.js';
import { columnsOfSchema, type ExportedColumn, readBlock } from './columns.js';
import { kinOf, mixedLogProbs } from './mixture-of-models.js';

export interface OnnxOptions {
  /** @internal A table's columns, in place of the schema's variables. */
  readonly columns?: readonly ExportedColumn[];
}

const FORMAT = 1;
const BLOCK_ROWS = 32;

const TABLE_CELLS =
  'One row a line, in the order of the metadata "columns". A number is in its own units, a date in seconds since 1970 ' +
  'in UTC, a time in seconds since midnight, and a category is its code. Where "labels" are listed, a code is an index ' +
  'into them from 0, or -1 for a label that is not listed. NaN is a blank.';
const IMAGE_CELLS =
  'One image a line, from the top left line by line, with the channels of a pixel side by side. The metadata "image" ' +
  'gives its size and the values of a cell. NaN is a blank.';
const LOG_PROB =
  "The natural logarithm of the probability of each row's cells that are not blank, each rounded to its step; a step of " +
  '0 gives a density. It is NaN for a row that holds an infinity or a wrong code.';
const FIXED_ORDER = " It is also NaN where a blank comes before a value in one of the model's fixed orders.";

/** An image's pixels are all alike, so one description serves for them all. */
function describeInput(schema: Schema, columns: readonly ExportedColumn[]): { image: object } | { columns: object } {
  const grid = pixelGrid(schema);
  if (!grid) return { columns: columns.map(({ description }) => description) };
  const { min, step, levels } = grid;
  return { image: { ...schema.image, min, max: min + (levels - 1) * step, step } };
}

/** A network's shapes are fixed, so the rows go through it in blocks. The last is filled up with the last row. */
function inBlocks(input: Value, rows: number, run: (some: Value) => Value): Value {
  const count = input.length();
  const blocks = Value.loop(
    count
      .add(rows - 1)
      .div(rows)
      .reshape(),
    [],
    (block) => {
      const indices = block.mul(rows).add(Value.of(range(rows), [rows], 'int64'));
      return [run(input.gather(indices.atMost(count.sub(1)))).reshape(rows)];
    },
  );
  return blocks.reshape(-1).slice(0, count);
}

/**
 * The bytes of an ONNX file that gives the model's `logProb`. Its input `cells` is [rows, columns] in float64, as `Rows`
 * are, and its output `log_prob` is [rows].
 */
export async function toOnnx(model: Model, options: OnnxOptions = {}): Promise<Uint8Array> {
  const { schema } = model;
  const { columns = columnsOfSchema(schema) } = options;
  const kin = await kinOf(model);
  const rows = Math.min(BLOCK_ROWS, ...kin.map(({ portable }) => portable.blockRows ?? Infinity));
  const cells = Value.input('float64');
  const logProbs = inBlocks(cells, rows, (some) => {
    const { block, residual } = readBlock(schema, columns, some, rows);
    return mixedLogProbs(kin, block).add(residual);
  });

  const family = [...new Set(kin.map(({ components }) => components[0].model.family))].join(', ');
  const anyOrder = kin.every((own) => own.anyOrder);
  const described = describeInput(schema, columns);
  const ofCells = 'image' in described ? IMAGE_CELLS : TABLE_CELLS;
  const ofLogProbs = anyOrder ? LOG_PROB : LOG_PROB + FIXED_ORDER;
  return encodeFile({
    inputs: [{ name: 'cells', value: cells, shape: ['rows', columns.length], description: ofCells }],
    outputs: [{ name: 'log_prob', value: logProbs, shape: ['rows'], description: ofLogProbs }],
    description: `A joint distribution, fitted by oade (${family}).`,
    metadata: {
      format: String(FORMAT),
      family,
      blanks: anyOrder ? 'anywhere' : 'last',
      ...Object.fromEntries(Object.entries(described).map(([key, value]) => [key, JSON.stringify(value)])),
      'input.cells': `float64 [rows, ${columns.length}]. ${ofCells}`,
      'output.log_prob': `float64 [rows]. ${ofLogProbs}`,
    },
  });
}
