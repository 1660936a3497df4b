import type { Table, TableModel } from '@oade/auto';
import { type FillSurvey, surveyFills } from '@oade/auto/diagnosis';
import { categoryLabels, encodeRows, schemaOf } from '@oade/tables';
import { listed } from '../../ui/format.js';
import type { ModelInfo, Variable } from '../types.js';
import { describeTable, type EditedTable } from './edited-table.js';

function variablesOf({ columns, encoding }: TableModel): Variable[] {
  const summaries = new Map(columns.map((column) => [column.name, column]));
  return schemaOf(encoding).variables.map(({ name, type }) => ({
    ...(summaries.get(name) as Variable),
    labels: type === 'category' ? categoryLabels(encoding, name).map(({ label }) => label) : undefined,
  }));
}

/** For each row, how many cells the model fills. */
export function fillCounts({ filled }: FillSurvey, { rowCount }: Table): Uint32Array {
  const counts = new Uint32Array(rowCount);
  for (const rows of filled.values()) for (const row of rows) counts[row]++;
  return counts;
}

/** `names` are the table's for the model's variables. */
function cautionsOf(
  model: TableModel,
  variables: readonly Variable[],
  table: Table,
  names: readonly (string | undefined)[],
  { filled }: FillSurvey,
): string[] {
  const absent = variables.filter((_, j) => names[j] === undefined).map(({ name }) => name);
  const unknown = table.columns.filter(
    (name) => !names.includes(name) && !model.columns.some((own) => own.name === name),
  );
  const renamed = unknown.length > 0 ? ` If they are now called ${listed(unknown)}, rename them back.` : '';
  const guessed = variables.flatMap(({ name }, j) =>
    model.summary.guesswork?.includes(name) && filled.get(names[j] as string)?.length ? name : [],
  );
  return [
    ...(absent.length > 0
      ? [`This table lacks the model’s ${listed(absent)}, so the fills rest on less.${renamed}`]
      : []),
    ...(guessed.length > 0 ? [`The fills in ${listed(guessed)} are no better than a guess.`] : []),
  ];
}

export async function describeModel(model: TableModel, opened?: EditedTable): Promise<ModelInfo> {
  const { summary, columns, notes } = model;
  const variables = variablesOf(model);
  const about = { summary, columns, notes, variables, rules: model.rules.map(({ text, share }) => ({ text, share })) };
  if (!opened) return about;
  const { table, name } = opened;
  const { names, notes: onCells } = encodeRows(model.encoding, table);
  const survey = await surveyFills(model, table);
  return {
    ...about,
    notes: notes.length > 0 ? notes : [...table.notes, ...onCells],
    table: {
      ...describeTable(table, name),
      variableOf: table.columns.map((column) => names.indexOf(column)),
      blanks: fillCounts(survey, table),
      cautions: cautionsOf(model, variables, table, names, survey),
    },
  };
}
