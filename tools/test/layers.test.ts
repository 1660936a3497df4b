import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratch } from './scratch.js';

const NAMES = [
  ...'core tensor heads orderings structure nn onnx tables datasets neural trees'.split(' '),
  ...'nade made deformer lbarn forest sfarm eval auto cluster server'.split(' '),
];
const through = (last) => NAMES.slice(0, NAMES.indexOf(last) + 1);

const ALLOWED = {
  core: [],
  tensor: ['core'],
  heads: ['core', 'tensor', 'onnx'],
  datasets: ['core', 'tensor', 'tables'],
  ...Object.fromEntries(['orderings', 'structure', 'nn', 'onnx', 'tables'].map((name) => [name, ['core', 'tensor']])),
  ...Object.fromEntries(
    ['nade', 'made', 'deformer', 'lbarn', 'forest', 'sfarm', 'eval'].map((name) => [name, through('trees')]),
  ),
  neural: through('datasets'),
  trees: through('datasets'),
  auto: through('eval'),
  cluster: through('eval'),
  server: through('cluster'),
};

/** Runs the real rules on a built and linked workspace that holds these sources. */
function cruise(sources, outputType = 'json') {
  const built = (folder, name) => [
    [
      `${folder}/package.json`,
      JSON.stringify({ name, type: 'module', exports: { '.': './dist/index.js', './internal': './dist/internal.js' } }),
    ],
    [`${folder}/dist/internal.js`, ''],
    [`${folder}/dist/index.js`, ''],
  ];
  const files = [
    ...NAMES.flatMap((name) => built(`packages/${name}`, `@oade/${name}`)),
    ...built('apps/cli', '@oade/cli'),
    ...['onnxruntime-node', '@tensorflow/tfjs'].flatMap((name) => built(`node_modules/${name}`, name)),
  ];
  const cwd = scratch({ ...Object.fromEntries(files), ...sources });
  mkdirSync(join(cwd, 'node_modules/@oade'));
  for (const name of NAMES) symlinkSync(join(cwd, 'packages', name), join(cwd, 'node_modules/@oade', name));
  symlinkSync(join(cwd, 'apps/cli'), join(cwd, 'node_modules/@oade/cli'));
  const args = ['packages', 'apps', '--config', join(ROOT, '.dependency-cruiser.cjs'), '--output-type', outputType];
  return spawnSync(join(ROOT, 'node_modules/.bin/depcruise'), args, { cwd, encoding: 'utf8' });
}

const violations = (sources) => JSON.parse(cruise(sources).stdout).summary.violations;

test('of all imports between two packages, exactly those that do not point down are refused', () => {
  const pairs = NAMES.flatMap((from) => [...NAMES, 'cli'].filter((to) => to !== from).map((to) => [from, to]));
  const fileOf = ([from, to]) => `packages/${from}/src/${to}.ts`;
  const found = violations(Object.fromEntries(pairs.map((pair) => [fileOf(pair), `import '@oade/${pair[1]}';`])));
  const refused = pairs.filter(([from, to]) => !ALLOWED[from].includes(to));
  expect(found.map(({ from }) => from).sort()).toEqual(refused.map(fileOf).sort());
  expect(new Set(found.map(({ rule }) => rule.name))).toEqual(new Set(['imports-point-down']));
});

test('each planted violation breaks its own rule, and nothing else is refused', () => {
  const planted = [
    ['packages/nade/src/type.ts', "import type { X } from '@oade/made';", 'imports-point-down'],
    ['packages/nade/src/lazy.ts', "await import('@oade/made');", 'imports-point-down'],
    ['packages/nn/src/runtime.ts', "import 'onnxruntime-node';", 'only-tensor-imports-a-runtime'],
    ['apps/bench/src/runtime.ts', "await import('@tensorflow/tfjs');", 'only-tensor-imports-a-runtime'],
    ['apps/bench/src/sideways.ts', "import '@oade/cli';", 'apps-stand-alone'],
    ['packages/nn/src/deep.ts', "import '../../tensor/src/runtime.js';", 'import-packages-by-name'],
    ['packages/nn/src/undeclared.ts', "import '@oade/absent';", 'imports-resolve'],
    ['packages/novel/src/index.ts', "import '@oade/core';", 'package-has-a-layer'],
    ['packages/made/src/inside.ts', "import '@oade/heads/internal';", 'public-imports-only'],
    ['apps/bench/src/inside.ts', "import '@oade/tables/internal';", 'public-imports-only'],
    ['packages/nn/src/egg.ts', "import type { Hen } from './hen.js';", 'no-circles'],
    ['packages/nn/src/hen.ts', "import './egg.js';"],
    ['packages/made/src/helpers.ts', "import '@oade/core/internal';"],
    ['packages/neural/src/inside.ts', "import '@oade/heads/internal';"],
    ['packages/tensor/src/runtime.ts', "import 'onnxruntime-node'; import '@tensorflow/tfjs';"],
    ['packages/tensor/src/index.ts', "import './runtime.js'; import 'node:os';"],
    ['apps/bench/src/index.ts', "import '@oade/auto'; import './runtime.js';"],
    ['packages/eval/test/eval.test.ts', "import '@oade/nade';"],
  ];
  const found = violations(Object.fromEntries(planted)).map(({ from, rule }) => [from, rule.name]);
  expect(found.sort()).toEqual(planted.flatMap(([file, , rule]) => (rule ? [[file, rule]] : [])).sort());
});

test('a violation fails the command', () => {
  const { status, stdout } = cruise({ 'packages/core/src/index.ts': "import '@oade/nn';" }, 'err');
  expect([status, stdout]).toEqual([1, expect.stringContaining('imports-point-down')]);
});
