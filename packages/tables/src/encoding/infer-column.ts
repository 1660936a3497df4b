import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { note, warning } from '../messages.js';
import { censoredSide } from '../notation/censored.js';
import { dateNotationOf, tickOf } from '../notation/date-notation.js';
import { areCompactDates, clockNotationOf, serialNotationOf } from '../notation/date-numbers.js';
import { looksLikeDate, needsOrder } from '../notation/date-parser.js';
import { notationOf, plainNotation, readNumber } from '../notation/number-notation.js';
import { type DecimalMark, hasCodes, isCode } from '../notation/number-parser.js';
import type { Cells } from '../table/cells.js';
import { distinctOf } from '../table/distinct.js';
import { countOf } from '../tally.js';
import type { ColumnEncoding, NumberColumn } from './encoding.js';
import { gridAndStates } from './find-states.js';
import { rangeOf, sampleOf } from './grid.js';
import { ID_NAME, kindOfWords, numbersAreIds, wordsOf } from './identifiers.js';
import { asTick, inferLabels } from './infer-labels.js';
import { asPersonal } from './infer-personal.js';
import { keyPatternOf } from './keys.js';
import { type Scan, scanDates, scanNumbers, unsettledOrder } from './scan.js';
import { ordinaryTexts } from './states.js';
import type { Subject } from './subject.js';

const FEW_NUMBERS = 10;
const FAR_FUTURE = Date.UTC(2050, 0) / 1000;

/** Whether the unreadable cells are slips, and not categories such as "5+" among 1 to 4. */
function straysAreSlips({ values, strays: unread }: Scan, cells: Cells, decimal: DecimalMark): boolean {
  if (unread.length === 0) return true;
  const readable = sampleOf(values, values.length);
  const numbers = new Set(sampleOf(readable)).size;
  const strays = numbers > FEW_NUMBERS ? unread.filter((row) => !censoredSide(cells.text(row), decimal)) : unread;
  if (readable.length <= strays.length) return false;
  const words = new Set(strays.slice(0, 5000).map((row) => cells.text(row))).size;
  const repeated = strays.length > 2 * words;
  if (numbers <= FEW_NUMBERS && repeated) return false;
  return strays.length <= Math.max(1, readable.length / 10) || numbers >= 10 * words;
}

function asKeys(name: string, texts: readonly string[]): ColumnEncoding {
  const pattern = keyPatternOf(texts.map((text) => text.trim()));
  return { kind: 'id', name, ...(pattern && { pattern }) };
}

export function asLabels(subject: Subject, ofNumbers: boolean): ColumnEncoding {
  const { column: source, decimal, blanks, forced, notes } = subject;
  const { column, notes: labelNotes } = inferLabels(source, decimal, blanks, ofNumbers);
  const { name, labels } = column;
  if (labels.length === 0) return { kind: 'empty', name };
  if (forced === 'constant') return { ...column, kind: 'constant', labels: labels.slice(0, 1), kept: 1 };
  if (labels.length === 1 && !forced) {
    const tick = asTick(column, source.cells);
    const remark = `is ${quote(labels[0].text)} or nothing, so its empty cells are answers, and stay empty`;
    if (tick) notes.push(note(`Column ${quote(name)} ${remark}.`, '--kind'));
    return tick ?? { ...column, kind: 'constant' };
  }
  const kind = forced || ofNumbers ? 'category' : kindOfWords(labels, subject.place.heading);
  if (kind === 'id')
    return asKeys(
      name,
      labels.map(({ text }) => text),
    );
  if (kind !== 'category') return { kind, name };
  notes.push(...labelNotes);
  return column;
}

function asId(subject: Subject): ColumnEncoding {
  const { column, decimal, blanks } = subject;
  const { name, cells } = column;
  const { values, strays } = scanNumbers(cells, plainNotation(decimal), blanks);
  const next = rangeOf(values).max + 1;
  const areNumbers = strays.length === 0 && Number.isSafeInteger(2 * next) && !hasCodes(cells);
  if (areNumbers) return { kind: 'id', name, next: Math.ceil(next) };
  return asKeys(
    name,
    distinctOf(cells).texts.filter((text) => !blanks.has(text)),
  );
}

/** One careless 05 makes codes of a column of ages. */
function noteRareCodes({ column: { name, cells }, notes }: Subject): void {
  const { texts } = distinctOf(cells);
  const codes = texts.filter(isCode);
  if (codes.length <= Math.min(2, texts.length / 20))
    notes.push(warning(`Column ${quote(name)} is not taken for numbers, as it holds ${listOf(codes)}.`, '--kind'));
}

function asNumbers(subject: Subject): ColumnEncoding | undefined {
  const { column, decimal, blanks, examples, forced, type } = subject;
  const notation = notationOf(examples, decimal) ?? plainNotation(decimal);
  const readable = countOf(examples, (text) => Boolean(readNumber(text, notation) ?? censoredSide(text, decimal)));
  if (!forced && 2 * readable <= examples.length) return undefined;
  if (!forced && hasCodes(column.cells)) {
    noteRareCodes(subject);
    return undefined;
  }
  const scan = scanNumbers(column.cells, notation, blanks);
  const { min, max } = rangeOf(scan.values);
  if (min > max) return undefined;
  if (!forced) {
    if (!straysAreSlips(scan, column.cells, decimal)) return undefined;
    const binary = min === 0 && max === 1 && !scan.values.some((value) => value > 0 && value < 1);
    if (scan.strays.length === 0 && (binary || min === max)) return asLabels(subject, true);
    if (numbersAreIds(scan.values, subject.place)) return asId(subject);
  }
  const found: NumberColumn = {
    kind: 'number',
    name: column.name,
    ...gridAndStates(scan, column.cells, subject),
    notation,
    type,
  };
  if (!found.states) return found;
  return { ...found, notation: notationOf(ordinaryTexts(examples, found, decimal), decimal) ?? notation };
}

function asDates(subject: Subject): ColumnEncoding | undefined {
  const { column, blanks, examples, forced, type, decimal } = subject;
  const { name, cells } = column;
  const clock = clockNotationOf(examples);
  if (!forced && !clock && 2 * countOf(examples, looksLikeDate) <= examples.length) return undefined;
  const isConstant =
    new Set(examples).size === 1 && inferLabels(column, decimal, blanks, false).column.labels.length === 1;
  if (isConstant && !forced) return undefined;
  const unsure = examples.find(needsOrder);
  const order = subject.dateOrder();
  if (unsure && !order) throw unsettledOrder(name, unsure);
  const serial = forced && !areCompactDates(examples) && serialNotationOf(examples);
  const notation = clock || serial || dateNotationOf(examples, order);
  if (!notation) return undefined;
  const scan = scanDates(cells, name, order, notation, blanks);
  if (!forced && !straysAreSlips(scan, cells, decimal)) return undefined;
  if (unsure && order) {
    const first = { dmy: 'day', mdy: 'month', ymd: 'year' }[order];
    subject.notes.push(note(`Column ${quote(name)}: dates are read with the ${first} first.`, '--date-order'));
  }
  if (!forced && (clock || notation.pattern.startsWith('%Y%m'))) {
    subject.notes.push(
      note(
        `Column ${quote(name)}: numbers such as ${examples[0]} are read as ${clock ? 'times of day' : 'dates'}.`,
        '--kind',
      ),
    );
  }
  const grid = gridAndStates(scan, cells, { ...subject, tick: tickOf(notation) });
  if (notation.pattern.includes('%y') && grid.max >= FAR_FUTURE) {
    const fault =
      'years of two digits up to 68 are read as 2000 to 2068. If some are of the last century, write them in full';
    subject.notes.push(warning(`Column ${quote(name)}: ${fault}.`));
  }
  return { kind: 'date', name, ...grid, notation, type, ...(order && { order }) };
}

export function inferColumn(subject: Subject): ColumnEncoding {
  const { forced, examples, column } = subject;
  const { name } = column;
  if (forced === 'id') return asId(subject);
  if (forced === 'personal' && examples.length === 0) return { kind: 'empty', name };
  if (forced === 'text' || forced === 'empty') return { kind: forced, name };
  if (forced === 'category' || forced === 'constant' || examples.length === 0) return asLabels(subject, false);
  const personal = !forced || forced === 'personal' ? asPersonal(subject) : undefined;
  if (personal) return personal;
  if (!forced) {
    const isCompact =
      (areCompactDates(examples) || clockNotationOf(examples)) && !ID_NAME.test(wordsOf(subject.place.heading));
    return (
      (isCompact ? asDates(subject) : undefined) ?? asNumbers(subject) ?? asDates(subject) ?? asLabels(subject, false)
    );
  }
  const found = forced === 'number' ? asNumbers(subject) : asDates(subject);
  if (found) return found;
  throw new InputError(`Column ${quote(name)} cannot be of the kind ${forced}: it holds ${listOf(examples, 3)}.`);
}
