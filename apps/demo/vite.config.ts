import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

const RUNTIME = 'onnxruntime-web/wasm';
const LEFT_OUT = '\0left-out';

/** @oade/tensor can load several runtimes, of up to 30 MB each. The site holds only the one that it uses. */
const oneRuntime = (): Plugin => ({
  name: 'one-runtime',
  enforce: 'pre',
  resolveId: (id) => (id !== RUNTIME && /^(onnxruntime-(web|node)|@tensorflow\/)/.test(id) ? LEFT_OUT : undefined),
  load: (id) => (id === LEFT_OUT ? "throw new Error('this site was built without it');" : undefined),
});

/** Has the browser refuse any request from the page to another host. Vite's development server needs more. */
const ownHostOnly = (): Plugin => ({
  name: 'own-host-only',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: "default-src 'self'" } },
  ],
});

/** The font's licence must travel with it. */
const fontLicence = (): Plugin => ({
  name: 'font-licence',
  generateBundle() {
    const source = readFileSync(new URL('./node_modules/@fontsource-variable/inter/LICENSE', import.meta.url));
    this.emitFile({ type: 'asset', fileName: 'inter-licence.txt', source });
  },
});

// With these, WebAssembly may use threads.
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

export default defineConfig({
  base: './',
  plugins: [oneRuntime(), ownHostOnly(), fontLicence()],
  worker: { format: 'es', plugins: () => [oneRuntime()] },
  build: { target: 'es2022', assetsInlineLimit: 0, reportCompressedSize: false },
  // Without the worker as an entry, the development server finds its imports late, and reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'], exclude: ['onnxruntime-web'] },
  server: { headers },
  preview: { headers },
});
