/** A question about one cell. Only `blank` is true of a blank, and none is true of a cell that does not apply. */
export type Test =
  | { readonly is: 'blank' }
  | { readonly is: 'below' | 'above'; readonly value: number }
  | { readonly is: 'among'; readonly codes: readonly number[] };

export interface Branch<Column, Leaf> {
  readonly cause: Column;
  readonly test: Test;
  readonly yes: Tree<Column, Leaf>;
  readonly no: Tree<Column, Leaf>;
}

export type Tree<Column, Leaf> = Leaf | Branch<Column, Leaf>;

export const MAX_DEPTH = 6;

/**
 * Where a table's blanks fall. Each column that has any gets their chance: a number, or a tree of them. A tree reads the
 * row with its blanks, as the table shows it, so every cause that has blanks of its own is listed earlier.
 */
export interface BlankModel {
  readonly columns: readonly { readonly name: string; readonly chance: Tree<string, number> }[];
}

const isBranch = <Column, Leaf>(tree: Tree<Column, Leaf>): tree is Branch<Column, Leaf> =>
  typeof tree === 'object' && tree !== null && 'cause' in tree;

export function branchesOf<Column, Leaf>(tree: Tree<Column, Leaf>): Branch<Column, Leaf>[] {
  return isBranch(tree) ? [tree, ...branchesOf(tree.yes), ...branchesOf(tree.no)] : [];
}

export function mapTree<Column, Leaf, NewColumn, NewLeaf>(
  tree: Tree<Column, Leaf>,
  ofCause: (cause: Column) => NewColumn,
  ofLeaf: (leaf: Leaf) => NewLeaf,
): Tree<NewColumn, NewLeaf> {
  if (!isBranch(tree)) return ofLeaf(tree);
  const [yes, no] = [tree.yes, tree.no].map((side) => mapTree(side, ofCause, ofLeaf));
  return { cause: ofCause(tree.cause), test: tree.test, yes, no };
}

function passes(test: Test, value: number, blank: number): boolean {
  if (test.is === 'blank') return blank === 1;
  if (test.is === 'among') return test.codes.includes(value);
  return test.is === 'below' ? value < test.value : value > test.value;
}

/** The leaf that a row reaches. `blanks` is 1 for each NaN among its `cells` that is an ordinary blank. */
export function leafFor<Leaf>(tree: Tree<number, Leaf>, cells: Float64Array, blanks: Uint8Array): Leaf {
  let node = tree;
  while (isBranch(node)) node = passes(node.test, cells[node.cause], blanks[node.cause]) ? node.yes : node.no;
  return node;
}
