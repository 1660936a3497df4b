import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { columnFlags, fittingFlags, generalFlags, queryFlags, readFlags } from './flags.js';
import { pairs, positiveNumber, repeated, wholeNumber } from './parse.js';
import { tell } from './terminal/messages.js';

interface CommandSpec {
  readonly name: string;
  readonly summary: string;
  readonly details: string;
  readonly argument: readonly [name: string, description: string];
  readonly flags: readonly Option[];
  readonly examples: readonly string[];
  /** Imported only when the command runs, so that help and wrong calls load nothing. */
  readonly load: () => Promise<{ run(argument: string, flags: never): Promise<void> }>;
}

const DATA = 'a table (CSV, TSV, JSON, JSON Lines, Parquet, Arrow or xlsx), or - for standard input';
const jsonFlag = (): Option => new Option('--json', 'print the summary as JSON');

const commands = (): CommandSpec[] => [
  {
    name: 'impute',
    summary: 'fill the blanks of a table',
    details: "Fills each blank from the rest of its row: a number's mean, or a category's likeliest value.",
    argument: ['<DATA>', DATA],
    flags: [new Option('--no-round', "leave means unrounded, not at their column's resolution"), ...queryFlags()],
    examples: [
      'oade impute penguins.csv -o filled.csv',
      'oade impute survey.xlsx --na=-99 --kind zip=category -o filled.xlsx',
      'cat new.csv | oade impute - --model penguins.oade > filled.csv',
    ],
    load: () => import('./commands/impute.js'),
  },
  {
    name: 'score',
    summary: 'say how probable each row is',
    details: 'Adds the column log_prob, in nats. The lower it is, the odder the row. Blanks are marginalised.',
    argument: ['<DATA>', DATA],
    flags: [
      new Option('--given <COL,...>', 'score the other columns, given these').argParser(repeated),
      ...queryFlags(),
    ],
    examples: ['oade score penguins.csv -o scored.csv', 'oade score new.csv --model penguins.oade --given species,sex'],
    load: () => import('./commands/score.js'),
  },
  {
    name: 'sample',
    summary: 'draw new rows',
    details: 'Draws new rows like those of a table. They are not differentially private.',
    argument: ['[DATA]', `${DATA}; not needed with --model`],
    flags: [
      new Option('-n, --rows <n>', 'how many rows to draw').argParser(wholeNumber(1)).default(10),
      new Option('--given <COL=VALUE>', 'a value that every row has; repeatable').argParser(
        pairs('--given species=Gentoo'),
      ),
      new Option('--temperature <t>', 'below 1, rows are more typical and less varied')
        .argParser(positiveNumber)
        .default(1),
      ...queryFlags(),
    ],
    examples: [
      'oade sample penguins.csv -n 1000 -o synthetic.csv',
      'oade sample --model penguins.oade -n 5 --given species=Gentoo',
    ],
    load: () => import('./commands/sample.js'),
  },
  {
    name: 'fit',
    summary: 'learn a table once, and save the model',
    details: 'Learns a table and saves the model for impute, score and sample. Ctrl-C saves the best model so far.',
    argument: ['<DATA>', DATA],
    flags: [
      new Option('-o, --output <file>', 'the model file to write').makeOptionMandatory(),
      jsonFlag(),
      ...fittingFlags(),
      ...readFlags(),
      ...generalFlags(),
    ],
    examples: [
      'oade fit penguins.csv -o penguins.oade',
      'oade fit sales.parquet -o sales.oade --time 5m --ignore notes',
      'oade fit train.csv -o m.oade --family made --set hidden=500 --valid valid.csv',
    ],
    load: () => import('./commands/fit.js'),
  },
  {
    name: 'inspect',
    summary: 'show how a table is understood, or what a model is',
    details: "Shows each column's kind, blanks and range and every guess of the reader, or what a model file holds.",
    argument: ['<FILE>', 'a table, a model file, or - for a table on standard input'],
    flags: [jsonFlag(), ...columnFlags(), ...readFlags(), ...generalFlags()],
    examples: ['oade inspect penguins.csv', 'oade inspect penguins.oade --json'],
    load: () => import('./commands/inspect.js'),
  },
];

const examplesText = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const program = new Command('oade')
    .description(
      "Learns the joint distribution of a table's columns, to fill its blanks, score its rows or draw new ones.",
    )
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd().replace(/^error:/, 'oade:')) })
    .addHelpText(
      'after',
      examplesText([
        'oade impute penguins.csv -o filled.csv',
        'oade fit penguins.csv -o penguins.oade',
        'oade sample --model penguins.oade -n 100',
        'oade impute --help',
      ]),
    );
  for (const { name, summary, details, argument, flags, examples, load } of commands()) {
    const command = program
      .command(name)
      .summary(summary)
      .description(details)
      .argument(...argument)
      .addHelpText('after', examplesText(examples))
      .action(async (given, options) => (await load()).run(given, options as never));
    for (const flag of flags) command.addOption(flag);
    command.addHelpOption(new Option('-h, --help', 'show this help').helpGroup('General:'));
  }
  return program;
}
