import { Random, type Rows, type Schema } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import { type Binned, binColumn } from './bins.js';
import { findCauses } from './causes.js';
import { type BlankModel, leafFor, mapTree } from './model.js';

type Counts = (row: number, column: number) => boolean;

// Causes are sought in few rows. Their chances are then counted in many more, which costs one pass.
const SEARCHED = { cells: 1e6, fewestRows: 300, mostRows: 10_000 };
const COUNTED = { cells: 1e7, fewestRows: 1000 };
const DIGITS = 4;

/** At most `size` of 0 … count − 1: one from each of as many stretches, at random so that no period is favoured. */
function spread(count: number, size: number): number[] {
  if (count <= size) return range(count);
  const random = new Random(count);
  const startOf = (k: number): number => Math.floor((k * count) / Math.floor(size));
  return range(Math.floor(size)).map((k) => startOf(k) + random.integer(startOf(k + 1) - startOf(k)));
}

function binRows({ variables }: Schema, { width, values }: Rows, indices: readonly number[], counts: Counts): Binned[] {
  return variables.map((variable, column) => {
    const cells = new Float64Array(indices.length);
    const blanks = new Uint8Array(indices.length);
    for (let i = 0; i < indices.length; i++) {
      const counted = counts(indices[i], column);
      cells[i] = counted ? values[indices[i] * width + column] : Number.NaN;
      blanks[i] = Number(counted && Number.isNaN(cells[i]));
    }
    return binColumn(variable, cells, blanks);
  });
}

function gappyColumns({ width, values }: Rows, indices: readonly number[], counts: Counts): number[] {
  const isGappy = new Uint8Array(width);
  for (const row of indices) {
    for (let j = 0; j < width; j++) {
      if (!isGappy[j] && Number.isNaN(values[row * width + j]) && counts(row, j)) isGappy[j] = 1;
    }
  }
  return range(width).filter((column) => isGappy[column]);
}

/**
 * Learns how often each column is blank, and what that depends on: other columns' values, and their blanks. `counts` is
 * false for a cell that is evidence of neither a blank nor a value, because it does not apply or was unreadable.
 */
export function fitBlanks(schema: Schema, rows: Rows, counts: Counts = () => true): BlankModel {
  const { width, values } = rows;
  const counted = spread(rows.count, Math.max(COUNTED.fewestRows, COUNTED.cells / width));
  const gappy = gappyColumns(rows, counted, counts);
  if (gappy.length === 0) return { columns: [] };
  const size = clamp(SEARCHED.cells / width, SEARCHED.fewestRows, SEARCHED.mostRows);
  const searched = spread(counted.length, size).map((k) => counted[k]);
  const explained = findCauses(binRows(schema, rows, searched, counts));
  const isExplained = new Set(explained.map(({ column }) => column));
  const rare = gappy.filter((column) => !isExplained.has(column)).map((column) => ({ column, tree: null }));
  const tallies = [...rare, ...explained].map(({ column, tree }) => ({
    column,
    tree: mapTree(
      tree,
      (cause: number) => cause,
      () => ({ blank: 0, all: 0 }),
    ),
  }));

  const cells = new Float64Array(width);
  const blanks = new Uint8Array(width);
  for (const row of counted) {
    for (let j = 0; j < width; j++) {
      const isEvidence = counts(row, j);
      cells[j] = isEvidence ? values[row * width + j] : Number.NaN;
      blanks[j] = Number(isEvidence && Number.isNaN(cells[j]));
    }
    for (const { column, tree } of tallies) {
      if (!blanks[column] && Number.isNaN(cells[column])) continue;
      const leaf = leafFor(tree, cells, blanks);
      leaf.all++;
      leaf.blank += blanks[column];
    }
  }
  const nameOf = (column: number): string => schema.variables[column].name;
  return {
    columns: tallies.map(({ column, tree }) => ({
      name: nameOf(column),
      chance: mapTree(tree, nameOf, ({ blank, all }) => Number((blank / Math.max(1, all)).toPrecision(DIGITS))),
    })),
  };
}
