import { Option } from 'commander';
import {
  costFlag,
  fittingFlags,
  generalFlags,
  imageDrawFlags,
  modelFlag,
  particlesFlag,
  queryFlags,
  readFlags,
  redisFlag,
  targetFlag,
  temperatureFlag,
} from '../flags.js';
import { conditions, pairs, repeated, wholeNumber } from '../parse.js';
import { type CommandSpec, DATA } from './spec.js';

const roundFlag = (): Option => new Option('--no-round', "leave means unrounded, not at their column's resolution");

const whyFlag = (): Option => new Option('--why', 'add because, which names the cells that the answer rests on');
const keyFlag = (): Option => new Option('--key <COL>', 'name each row by this column of IDs too');

export const queryCommands = (): CommandSpec[] => [
  {
    name: 'impute',
    summary: 'fill the blanks of a table',
    details: "Fills each blank from the rest of its row: a number's mean, or a category's likeliest value.",
    argument: ['<DATA>', DATA],
    flags: [
      roundFlag(),
      new Option('--intervals', 'add COL_low and COL_high (90%) for a number, COL_prob for a category'),
      new Option('--draws <n>', "multiple imputation: so many joint draws, in the long format of R's mice")
        .argParser(wholeNumber(1, 1e6))
        .conflicts(['intervals', 'round']),
      new Option('--only <COL,...>', 'fill these columns alone; the others still inform').argParser(repeated),
      new Option('--leave <COL,...>', 'leave the blanks of these columns').argParser(repeated).conflicts('only'),
      new Option('--mark', 'add COL_filled, which is true where a cell was filled'),
      new Option('--shift <COL=X>', "add X to a column's fills and draws; repeatable").argParser(
        pairs('--shift income=-500'),
      ),
      redisFlag(),
      ...queryFlags(),
    ],
    examples: [
      'oade impute penguins.csv -o filled.csv',
      'oade impute survey.xlsx --na=-99 --kind zip=category -o filled.xlsx',
      'oade impute penguins.csv --draws 20 -o long.csv',
      'cat new.csv | oade impute - --model penguins.oade > filled.csv',
    ],
    load: () => import('../commands/impute.js'),
  },
  {
    name: 'score',
    summary: 'say how probable, and how odd, each row is',
    details: 'Adds log_prob, in nats, and outlier_score: about 0 for a typical row, and higher for an odd one.',
    argument: ['<DATA>', `${DATA}; for a model of images, an image or a folder`],
    flags: [
      new Option('--given <COL,...>', 'score the other columns, given these').argParser(repeated),
      redisFlag(),
      ...queryFlags(),
    ],
    examples: ['oade score penguins.csv -o scored.csv', 'oade score new.csv --model penguins.oade --given species,sex'],
    load: () => import('../commands/score.js'),
  },
  {
    name: 'check',
    summary: 'find the cells that contradict their rows',
    details:
      'Lists suspect cells, worst first, at most one a row, each with the value that was expected and any likely slip.',
    argument: ['<DATA>', DATA],
    flags: [
      new Option('--top <n>', 'list the n worst, suspect or not').argParser(wholeNumber(1)),
      new Option('--all', "list each row's worst cell"),
      new Option('--every-cell', 'list every cell that is not blank'),
      whyFlag(),
      keyFlag(),
      new Option('--fail-over <n>', 'exit with 3 if more than n cells are suspect').argParser(wholeNumber(0)),
      ...queryFlags(),
    ],
    examples: ['oade check penguins.csv', 'oade check new.csv --model penguins.oade --top 20 -o suspects.csv'],
    load: () => import('../commands/check.js'),
  },
  {
    name: 'clean',
    summary: 'mend the slips that are nearly certain',
    details:
      'Writes DATA with misplaced decimal marks, signs, digits, units, dates, spellings and swapped cells mended, where that ' +
      'is nearly certain. With -o, the cells that are still suspect go to standard output. DATA itself is never changed.',
    argument: ['<DATA>', DATA],
    flags: [
      new Option('--changes <file>', 'write row, column, old, new and reason for each changed cell'),
      whyFlag(),
      keyFlag(),
      ...queryFlags(),
    ],
    examples: [
      'oade clean orders.csv -o mended.csv --changes changes.csv',
      'oade clean may.xlsx --model orders.oade --key order_id -o mended.xlsx > suspects.csv',
    ],
    load: () => import('../commands/clean.js'),
  },
  {
    name: 'sample',
    summary: 'draw new rows or images',
    details:
      'Draws new rows like those of a table or, from a model of images, a PNG grid. They are not differentially private.',
    argument: ['[DATA]', `${DATA}; not needed with --model`],
    flags: [
      new Option('-n, --rows <n>', 'how many to draw (default: 10 rows, or 16 images)').argParser(wholeNumber(1)),
      new Option(
        '--given <COL=VALUE>',
        'a value that every row has, or a limit: "COL>VALUE", <, >=, <=; repeatable',
      ).argParser(conditions),
      new Option('--blanks', 'also leave ordinary blanks, as often as the table has them and where it does'),
      temperatureFlag(),
      ...queryFlags(),
      ...imageDrawFlags(),
    ],
    examples: [
      'oade sample penguins.csv -n 1000 -o synthetic.csv',
      'oade sample --model penguins.oade -n 5 --given species=Gentoo --given "body_mass_g>5500"',
      'oade sample --model digits.oade -n 25 --scale 3 -o digits.png',
    ],
    load: () => import('../commands/sample.js'),
  },
  {
    name: 'predict',
    summary: 'predict one column from the others',
    details: "Adds COL_predicted, with its 90% interval or its probability. DATA's own values of COL are ignored.",
    argument: ['<DATA>', DATA],
    flags: [targetFlag('the column to predict'), roundFlag(), whyFlag(), ...queryFlags()],
    examples: ['oade predict new.csv --model penguins.oade --target species'],
    load: () => import('../commands/predict.js'),
  },
  {
    name: 'next',
    summary: 'say which blank of each row is most worth measuring',
    details: 'Adds next_column, the blank that tells most about the target for its cost, and that information in nats.',
    argument: ['<DATA>', DATA],
    flags: [targetFlag('the column to learn about'), costFlag(), ...queryFlags()],
    examples: ['oade next new.csv --model penguins.oade --target species --cost body_mass_g=5'],
    load: () => import('../commands/next.js'),
  },
  {
    name: 'ask',
    summary: 'work out one column by asking for the most useful values',
    details: 'Asks for the value that tells most about the target, shows the answer so far, and repeats.',
    argument: ['[DATA]', 'a table to fit; not needed with --model'],
    flags: [
      targetFlag('the column to work out'),
      new Option('--given <COL=VALUE>', 'a value that is known already; repeatable').argParser(
        pairs('--given island=Dream'),
      ),
      costFlag(),
      modelFlag(),
      particlesFlag(),
      ...fittingFlags(),
      ...readFlags(),
      ...generalFlags(),
    ],
    examples: [
      'oade ask penguins.csv --target species',
      'oade ask --model penguins.oade --target sex --given island=Dream',
    ],
    load: () => import('../commands/ask.js'),
  },
  {
    name: 'inpaint',
    summary: 'paint in the hidden part of an image',
    details: "Draws an image anew where a mask is white, and keeps the rest. The result has the model's size.",
    argument: ['<IMAGE>', 'a PNG or JPEG file'],
    flags: [
      new Option('--mask <file>', 'white or transparent where to paint, and black elsewhere').makeOptionMandatory(),
      new Option('-m, --model <file>', 'a model of images, from oade fit').makeOptionMandatory(),
      new Option('-o, --output <file>', 'the PNG file to write; by default, standard output'),
      new Option('-n, --count <n>', 'how many versions to draw, in a grid').argParser(wholeNumber(1)).default(1),
      temperatureFlag(),
      particlesFlag(),
      ...imageDrawFlags(),
      ...generalFlags(),
    ],
    examples: ['oade inpaint seven.png --mask lower-half.png --model digits.oade -o painted.png'],
    load: () => import('../commands/inpaint.js'),
  },
];
