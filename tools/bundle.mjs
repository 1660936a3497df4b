// Run in a package's folder after tsc. Node takes longer to find and open a small module than to run it, so each module
// that is named is joined with all that it imports from its own package.
// Every file of dist/ stays, and re-exports from there: nothing exists twice, whichever path imports it.
import { readdirSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { rollup } from 'rollup';

const DIST = resolve('dist');
const roots = process.argv.slice(2);

const fileOf = (name) => join(DIST, `${name}.js`);
// From src/, since dist/ may hold the remains of deleted files.
const names = readdirSync('src', { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => file.slice(0, -'.ts'.length).replaceAll('\\', '/'));

const bundleOf = new Map();

/** A module goes with the first of those named that imports it. */
function assignBundles() {
  const assign = (file, bundle) => {
    const { isExternal, importedIds } = this.getModuleInfo(file);
    if (isExternal || bundleOf.has(file)) return;
    bundleOf.set(file, bundle);
    for (const imported of importedIds) assign(imported, bundle);
  };
  for (const name of roots) assign(fileOf(name), `${name}.bundle`);
}

const build = await rollup({
  input: Object.fromEntries(names.map((name) => [name, fileOf(name)])),
  external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
  treeshake: false,
  preserveEntrySignatures: 'strict',
  plugins: [{ name: 'assign-bundles', buildEnd: assignBundles }],
  onwarn(warning, warn) {
    // A file of types alone is empty.
    if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
  },
});

const checks = {
  name: 'checks',
  resolveImportMeta(_, { moduleId, chunkId }) {
    if (dirname(moduleId) === dirname(join(DIST, chunkId))) return null;
    this.error(`${relative(DIST, moduleId)} uses import.meta, so it cannot move to ${chunkId}. Import it lazily.`);
  },
  generateBundle(_, chunks) {
    // Rollup may store a bundle that no other file imports as one of its members, which then exports the others' names.
    for (const name of roots) {
      if (chunks[`${name}.js`].exports.length > this.getModuleInfo(fileOf(name)).exports.length)
        this.error(`${name}.js would export more than its source does.`);
    }
  },
};

await build.write({
  dir: DIST,
  chunkFileNames: '[name].js',
  manualChunks: (file) => bundleOf.get(file),
  onlyExplicitManualChunks: true,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  plugins: [checks],
});
