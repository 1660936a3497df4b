import type { Family } from '../model.js';
import { ANSWER_CHECKS } from './answers.js';
import { BLANK_CHECKS, FIT_CHECKS, NUMBER_CHECKS } from './fitting.js';
import { type ConformanceOptions, subjectOf } from './subject.js';

export type { ConformanceOptions } from './subject.js';

export interface ConformanceCheck {
  readonly name: string;
  /** Rejects, saying what it found, if the family breaks this promise. */
  run(): Promise<void>;
}

/**
 * What every family promises, as checks for any test runner. They fit at most four models, on 2,000 rows of four
 * columns or fewer, and may run in any order.
 *
 * ```ts
 * for (const { name, run } of conformanceChecks(nade, { context: { backend: 'wasm' }, numbers: true })) test(name, run);
 * ```
 */
export function conformanceChecks<Options, Context>(
  family: Family<Options, Context>,
  settings: ConformanceOptions<Options, Context> = {},
): ConformanceCheck[] {
  const subject = subjectOf(family, settings);
  const checks = {
    ...ANSWER_CHECKS,
    ...FIT_CHECKS,
    ...(settings.blanks ? BLANK_CHECKS : {}),
    ...(settings.numbers ? NUMBER_CHECKS : {}),
  };
  return Object.entries(checks).map(([name, check]) => ({ name, run: () => check(subject) }));
}
