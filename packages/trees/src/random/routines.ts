type Address = number;

/** The kernel's routines for random trees and for a normal distribution. ../../kernel says what each does. */
export interface RandomRoutines {
  seedRandom(seed: number): void;
  drawExamples(rows: Address, count: number, copies: number, share: number, first: number, examples: Address): number;
  useExamples(codes: Address, stride: number, weights: Address, scratch: Address, tree: Address, sizes: Address): void;
  growTree(
    examples: Address,
    count: number,
    features: number,
    targets: Address,
    areClasses: boolean,
    leaf: number,
    depth: number,
    share: number,
    draws: number,
  ): number;
  findLeaves(tree: Address, base: Address, codes: Address, stride: number, count: number, leaves: Address): void;
  addEntries(leaves: Address, count: number, starts: Address, entries: Address, outputs: Address, width: number): void;
  meanEntries(
    tree: Address,
    nodes: number,
    sizes: Address,
    examples: Address,
    targets: Address,
    damping: number,
    scale: number,
    starts: Address,
    entries: Address,
  ): number;
  shareEntries(
    tree: Address,
    nodes: number,
    sizes: Address,
    examples: Address,
    classes: Address,
    starts: Address,
    entries: Address,
  ): number;
  classGradients(
    examples: Address,
    count: number,
    scores: Address,
    width: number,
    classes: Address,
    direction: Address,
    chances: Address,
    targets: Address,
  ): void;
  classSteps(
    tree: Address,
    nodes: number,
    sizes: Address,
    examples: Address,
    width: number,
    classes: Address,
    chances: Address,
    damping: number,
    rate: number,
    steps: Address,
  ): void;
  addSteps(leaves: Address, count: number, steps: Address, width: number, scores: Address): void;
  classErrors(count: number, step: number, scores: Address, width: number, classes: Address, chances: Address): number;
  subtractLeaves(leaves: Address, count: number, starts: Address, entries: Address, residuals: Address): void;
  sumOfSquares(values: Address, count: number, step: number): number;
  invert(matrix: Address, size: number, width: number): void;
  completeRow(row: Address, size: number, normal: Address, variances: Address, work: Address): void;
  addMoments(row: Address, size: number, work: Address, moments: Address): void;
}
