import type { Table, TableAnswer, TableModel } from '@oade/auto';

/** A query's parameters, once they are checked against their schemas. */
export interface Asked {
  readonly seed?: number;
  readonly target?: string;
  readonly n?: number;
  readonly draws?: number;
  readonly top?: number;
  readonly temperature?: number;
  readonly key?: string;
  readonly round?: boolean;
  readonly intervals?: boolean;
  readonly mark?: boolean;
  readonly all?: boolean;
  readonly why?: boolean;
  readonly blanks?: boolean;
  readonly only?: string[];
  readonly leave?: string[];
  readonly given?: string[];
  readonly na?: string[];
  readonly separator?: string;
  readonly decimal?: '.' | ',';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly raw?: boolean;
}

const flag = (description: string) => ({ type: 'boolean', description });
const text = (description: string) => ({ type: 'string', description });
const texts = (description: string) => ({ type: 'array', items: { type: 'string' }, description });
const count = (description: string) => ({ type: 'integer', minimum: 1, maximum: Number.MAX_SAFE_INTEGER, description });

export const PARAMETERS: Readonly<
  Record<keyof Asked, { readonly description: string; readonly [keyword: string]: unknown }>
> = {
  seed: { type: 'integer', description: 'The seed of all randomness. 0 by default.' },
  target: text('The column to learn about.'),
  n: count('How many rows to draw. 10 by default.'),
  draws: count("So many joint draws of the blanks, in the long format of R's mice."),
  top: count('Lists so many, the worst, whether or not they are suspect.'),
  temperature: { type: 'number', exclusiveMinimum: 0, description: 'Below 1, rows are more typical and less varied.' },
  key: text('A column of IDs, which is listed beside row.'),
  round: flag('False leaves means unrounded.'),
  intervals: flag('Adds COL_low and COL_high (90%) for a number or date, and COL_prob for a category.'),
  mark: flag('Adds COL_filled.'),
  all: flag("Lists each row's worst cell, suspect or not."),
  why: flag('Adds because, which names the cells that the answer rests on.'),
  blanks: flag('Also leaves ordinary blanks, as often as the table had them.'),
  only: texts('Fills these columns alone.'),
  leave: texts('Leaves the blanks of these columns.'),
  given: texts('Scores the other columns, given these.'),
  na: texts('Texts that mean a blank, in place of NA, null, ? and the like.'),
  separator: text("The CSV's separator: one character, tab or space."),
  decimal: { ...text('The decimal mark.'), enum: ['.', ','] },
  dateOrder: { ...text('How to read 03/04/2021.'), enum: ['dmy', 'mdy', 'ymd'] },
  raw: flag("Neither adds nor removes the ' that guards a formula in CSV."),
};

/** What the server hands a query besides its parameters. */
interface Control {
  readonly signal?: AbortSignal;
}

export interface Route {
  readonly path: string;
  readonly summary: string;
  readonly parameters: readonly (keyof Asked)[];
}

export interface RowRoute extends Route {
  answer(model: TableModel, table: Table, asked: Asked & Control): Promise<TableAnswer>;
  /** Whether the answer has a row for each row, which does not depend on the others. */
  isByRow(asked: Asked): boolean;
}

const READING = ['seed', 'na', 'separator', 'decimal', 'dateOrder', 'raw'] as const;
const always = (): boolean => true;

export const ROW_ROUTES: readonly RowRoute[] = [
  {
    path: '/impute',
    summary: 'The rows, with their blanks filled.',
    parameters: ['intervals', 'round', 'draws', 'only', 'leave', 'mark', ...READING],
    answer: (model, table, { intervals, round, draws, only, leave, mark, seed, signal }) =>
      model.impute(table, { intervals, round, draws, only, leave, mark, seed, signal }),
    isByRow: ({ draws }) => draws === undefined,
  },
  {
    path: '/score',
    summary: 'The rows, plus log_prob and outlier_score.',
    parameters: ['given', ...READING],
    answer: (model, table, { given, seed, signal }) => model.score(table, { given, seed, signal }),
    isByRow: always,
  },
  {
    path: '/check',
    summary: 'The suspect cells, worst first: row, column, value, expected, surprise, and any rule or hint.',
    parameters: ['top', 'all', 'why', 'key', ...READING],
    answer: (model, table, { top, all, why, key, seed, signal }) =>
      model.check(table, { top, all, why, key, seed, signal }),
    isByRow: () => false,
  },
  {
    path: '/predict',
    summary: 'The rows, plus TARGET_predicted with its interval or probability.',
    parameters: ['target', 'round', 'why', ...READING],
    answer: (model, table, { target, round, why, seed, signal }) =>
      model.predict(table, target as string, { round, why, seed, signal }),
    isByRow: always,
  },
  {
    path: '/next',
    summary: 'The rows, plus next_column and information: the blank that is most worth measuring.',
    parameters: ['target', ...READING],
    answer: (model, table, { target, seed, signal }) => model.next(table, { target: target as string, seed, signal }),
    isByRow: always,
  },
];

export const SAMPLE: Route = {
  path: '/sample',
  summary: 'New rows. They are not differentially private.',
  parameters: ['n', 'seed', 'temperature', 'blanks', 'raw'],
};

export const isRequired = (name: keyof Asked): boolean => name === 'target';

export const querySchemaOf = ({ parameters }: Route) => ({
  type: 'object',
  properties: Object.fromEntries(parameters.map((name) => [name, PARAMETERS[name]])),
  required: parameters.filter(isRequired),
  additionalProperties: false,
});
