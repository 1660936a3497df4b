const BASE = ['core', 'tensor'];
const PARTS = ['heads', 'orderings', 'structure', 'nn', 'onnx', 'tables', 'datasets'];
const KITS = ['neural', 'trees'];
const FAMILIES = ['nade', 'made', 'deformer', 'lbarn', 'forest', 'sfarm', 'eval'];
const FRONT_DOOR = ['auto', 'cluster'];

// From the bottom up. A package imports from lower layers, and from its own only as listed in SIDEWAYS.
const LAYERS = [BASE, PARTS, KITS, FAMILIES, FRONT_DOOR, ['server']];
const SIDEWAYS = { tensor: ['core'], heads: ['onnx'], datasets: ['tables'] };

const RUNTIME = '(^|/)(onnxruntime-[^/]+|@tensorflow/[^/]+)(/|$)';

const packages = (names) => `^packages/(${names.join('|')})/`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const layerRules = LAYERS.flatMap((layer, height) =>
  layer.map((name) =>
    forbid(
      'imports-point-down',
      `${name} may import only from the layers below it.`,
      { path: `^packages/${name}/src/` },
      {
        path: '^(packages|apps)/',
        pathNot: packages([name, ...(SIDEWAYS[name] ?? []), ...LAYERS.slice(0, height).flat()]),
      },
    ),
  ),
);

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    ...layerRules,
    forbid(
      'package-has-a-layer',
      'Add the new package to LAYERS in .dependency-cruiser.cjs.',
      { path: '^packages/[^/]+/src/', pathNot: packages(LAYERS.flat()) },
      {},
    ),
    forbid(
      'apps-stand-alone',
      'Move what two apps share into a package.',
      { path: '^apps/([^/]+)/src/' },
      { path: '^apps/', pathNot: '^apps/$1/' },
    ),
    forbid(
      'only-tensor-imports-a-runtime',
      'Compute through @oade/tensor.',
      { path: '^(packages|apps)/[^/]+/src/', pathNot: '^packages/tensor/' },
      { path: RUNTIME },
    ),
    forbid(
      'import-packages-by-name',
      "Use a package's exports, not its source files.",
      { path: '^((?:packages|apps)/[^/]+)/src/' },
      { path: '^packages/[^/]+/src/', pathNot: '^$1/' },
    ),
    forbid(
      'public-imports-only',
      "Apps and families use the public entries, and of /internal only core's small helpers.",
      // The forest is the only user of the random trees, whose exports are therefore no promise.
      { path: `^apps/[^/]+/src/|${packages(FAMILIES)}src/`, pathNot: packages(['forest']) },
      { path: '^packages/[^/]+/dist/.*internal', pathNot: '^packages/core/dist/internal' },
    ),
    forbid('no-circles', 'Move what both files need into a third.', { path: '/src/' }, { circular: true }),
    // An undeclared workspace package does not resolve, and would otherwise slip past the rules above.
    forbid(
      'imports-resolve',
      'Declare the dependency in package.json, and build it.',
      { path: '^(packages|apps)/[^/]+/src/' },
      { couldNotResolve: true },
    ),
  ],
  options: {
    doNotFollow: { path: '(^|/)(node_modules|dist)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['node', 'import', 'default'] },
  },
};
