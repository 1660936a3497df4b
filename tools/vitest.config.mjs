import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
    // onnxruntime-node is unsafe in worker threads.
    pool: 'forks',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Built packages run as Node runs them for users, without Vite's transform.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
