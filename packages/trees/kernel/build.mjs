// Compiles the kernel into a module of text, which every runtime and bundler loads with no set-up.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const flags = '-O3 --noAssert --runtime stub --enable simd --importMemory --use abort= --outFile kernel.wasm';
let binary;
const { error } = await asc.main(
  ['index.ts', '--baseDir', fileURLToPath(new URL('.', import.meta.url)), ...flags.split(' ')],
  {
    stderr: process.stderr,
    writeFile(_, contents) {
      binary = Buffer.from(contents);
    },
  },
);
if (error) throw error;
const dist = new URL('../dist/', import.meta.url);
mkdirSync(dist, { recursive: true });
writeFileSync(new URL('kernel-binary.js', dist), `export const BASE64 = '${binary.toString('base64')}';\n`);
