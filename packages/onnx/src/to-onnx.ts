import type { Model, Schema } from '@oade/core';
import { pixelGrid, range } from '@oade/core/internal';
import { encodeFile, Value } from '@oade/tensor/onnx';
import { columnsOfSchema, type ExportedColumn, readBlock } from './columns.js';
import { bestGuesses } from './guesses.js';
import { mixedLogProbs, sharedGraphsOf } from './mixture-of-models.js';

export interface OnnxOptions {
  /** Adds the output `filled`, which is what `impute` gives. Every run then works it out, and takes longer. */
  readonly fill?: boolean;
  /** @internal A table's columns, in place of the schema's variables. */
  readonly columns?: readonly ExportedColumn[];
  /** @internal The rules that the library holds this model to, and the file does not. */
  readonly rulesLeftOut?: readonly string[];
  /** @internal Set if the library reads a calendar or neighbouring rows for this model, which the file does not. */
  readonly isContextLeftOut?: boolean;
}

const FORMAT = 1;
const BLOCK_ROWS = 32;

const TABLE_CELLS =
  'One row a line, in the order of the metadata "columns". A number is in its own units, a date in seconds since 1970 ' +
  'in UTC, a time in seconds since midnight, and a category is its code. Where "labels" are listed, a code is an index ' +
  'into them from 0, or -1 for a label that is not listed. Where "states" are listed, each is given as its "value". ' +
  'NaN is a blank.';
const IMAGE_CELLS =
  'One image a line, from the top left line by line, with the channels of a pixel side by side. The metadata "image" ' +
  'gives its size and the values of a cell. NaN is a blank.';
const LOG_PROB =
  "The natural logarithm of the probability of each row's cells that are not blank, each rounded to its step; a step of " +
  '0 gives a density. It is NaN for a row that holds an infinity or a wrong code.';
const FIXED_ORDER = " It is also NaN where a blank comes before a value in one of the model's fixed orders.";
const WITHOUT_RULES =
  ' It is not held to the rules in the metadata "rules_left_out", and answers as oade does with --no-rules.';
const WITHOUT_CONTEXT =
  ' It reads no calendar and no neighbouring rows, so its answers differ from those of oade. A fit with --no-context has none.';
const FILLED =
  "The input with each NaN replaced, given the rest of its row: by a number's mean, which is not rounded to its step, " +
  "or by a category's likeliest code.";

/** An image's pixels are all alike, so one description serves for them all. */
function describeInput(schema: Schema, columns: readonly ExportedColumn[]): Record<string, string> {
  const grid = pixelGrid(schema);
  if (!grid) return { columns: JSON.stringify(columns.map(({ description }) => description)) };
  const { min, step, levels } = grid;
  return { image: JSON.stringify({ ...schema.image, min, max: min + (levels - 1) * step, step }) };
}

/**
 * A network's shapes are fixed, so the rows go through it in blocks, of which the last is filled up with the last row.
 * `run` gives [lines, rows] for a block, and the result is [lines, all rows].
 */
function inBlocks(input: Value, rows: number, lines: number, run: (some: Value) => Value): Value {
  const count = input.length();
  const steps = count.add(rows - 1).div(rows);
  const blocks = Value.loop(steps.reshape(), [], (block) => {
    const indices = block.mul(rows).add(Value.of(range(rows), [rows], 'int64'));
    return [
      run(input.gather(indices.atMost(count.sub(1))))
        .reshape(lines, rows)
        .transpose(1, 0),
    ];
  });
  return blocks.reshape(-1, lines).slice(0, count).transpose(1, 0);
}

/**
 * The bytes of an ONNX file that gives the model's `logProb`. Its input `cells` is [rows, columns] in float64, as `Rows`
 * are, and its output `log_prob` is [rows].
 */
export async function toOnnx(model: Model, options: OnnxOptions = {}): Promise<Uint8Array> {
  const { schema } = model;
  const { fill = false, columns = columnsOfSchema(schema), rulesLeftOut = [], isContextLeftOut } = options;
  const graphs = await sharedGraphsOf(model);
  const rows = graphs.reduce((least, { graph }) => Math.min(least, graph.blockRows ?? least), BLOCK_ROWS);
  const [cells, width] = [Value.input('float64'), columns.length];
  const results = inBlocks(cells, rows, fill ? 1 + width : 1, (some) => {
    const reading = readBlock(schema, columns, some, rows);
    const logProbs = mixedLogProbs(graphs, reading.block).add(reading.residual).reshape(1, rows);
    return fill ? Value.concat([logProbs, reading.fill(bestGuesses(schema, graphs, reading.block))]) : logProbs;
  });

  const family = [...new Set(graphs.map(({ components }) => components[0].model.family))].join(', ');
  const anyOrder = graphs.every((shared) => shared.anyOrder);
  const described = describeInput(schema, columns);
  const shape = ['rows', width];
  const input = { name: 'cells', value: cells, shape, description: 'image' in described ? IMAGE_CELLS : TABLE_CELLS };
  const outputs = [
    {
      name: 'log_prob',
      value: results.slice(0).reshape(-1),
      shape: ['rows'],
      description: anyOrder ? LOG_PROB : LOG_PROB + FIXED_ORDER,
    },
    ...(fill ? [{ name: 'filled', value: results.slice(1, width).transpose(1, 0), shape, description: FILLED }] : []),
  ];
  // Few runtimes show the description of an input or output, and most show the metadata.
  const ports = [input, ...outputs].map((port) => [
    port.name,
    `float64 [${port.shape.join(', ')}]. ${port.description}`,
  ]);
  return encodeFile({
    inputs: [input],
    outputs,
    description: `A joint distribution, fitted by oade (${family}).${rulesLeftOut.length > 0 ? WITHOUT_RULES : ''}${isContextLeftOut ? WITHOUT_CONTEXT : ''}`,
    metadata: {
      format: String(FORMAT),
      family,
      blanks: anyOrder ? 'anywhere' : 'last',
      ...described,
      ...(rulesLeftOut.length > 0 && { rules_left_out: JSON.stringify(rulesLeftOut) }),
      ...(isContextLeftOut && { context_left_out: 'true' }),
      ...Object.fromEntries(ports),
    },
  });
}
