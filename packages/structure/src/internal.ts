// Shared among the @oade packages, which are released together. It may change in any release.

export { drawBlanks } from './blanks/draw.js';
export { fitBlanks } from './blanks/fit.js';
export type { BlankModel } from './blanks/model.js';
export { parseBlanks } from './blanks/parse.js';
export { type Calendar, type Clock, withParts } from './context/calendar/calendar.js';
export { findCalendars } from './context/calendar/find.js';
export { type Context, contextSchema } from './context/context.js';
export { inContext, waitsInContext } from './context/model.js';
export { NEAREST, REACH } from './context/neighbours/around.js';
export { fitNeighbours } from './context/neighbours/fit.js';
export { trainingGaps } from './context/neighbours/gaps.js';
export { guessKeys } from './context/neighbours/guess.js';
export { Lineup } from './context/neighbours/lineup.js';
export type { Keys, Neighbours } from './context/neighbours/neighbours.js';
export { drawPaths } from './context/neighbours/paths.js';
export { drawLength, drawTimes } from './context/neighbours/rhythm.js';
export { stuckRuns } from './context/neighbours/stuck.js';
export { Surroundings } from './context/neighbours/surroundings.js';
export { parseContext } from './context/parse.js';
export { type DeclaredRule, declareRule } from './declared/declare.js';
export type { RuleContext } from './declared/scope.js';
export { columnsOf } from './expression.js';
export { faultsOf, mendedBy, vouchingFor } from './faults.js';
export { reconciled } from './finding/contradictions.js';
export { withWrappers } from './model/family.js';
export { chancesOfBreaking } from './model/scoring.js';
export { parseRules } from './parse-rules.js';
