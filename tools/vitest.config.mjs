import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Debian's chromium comes with SwiftShader, a software GPU, and with the Vulkan loader that reaches it.
const SWIFTSHADER = '/usr/lib/chromium/vk_swiftshader_icd.json';

/** Sets OADE_TEST_WEBGPU to `quick` where WebGPU can run. Given as `all`, it adds the slow checks, and skips nothing. */
function webGpuEnvironment({ OADE_TEST_WEBGPU, VK_ICD_FILENAMES, LD_LIBRARY_PATH }) {
  if (process.arch !== 'x64' || !existsSync(SWIFTSHADER)) {
    if (!OADE_TEST_WEBGPU) console.warn("The WebGPU tests are skipped: they need SwiftShader, from Debian's chromium.");
    return {};
  }
  return {
    OADE_TEST_WEBGPU: OADE_TEST_WEBGPU ?? 'quick',
    VK_ICD_FILENAMES: VK_ICD_FILENAMES ?? SWIFTSHADER,
    LD_LIBRARY_PATH: [LD_LIBRARY_PATH, dirname(SWIFTSHADER)].filter(Boolean).join(delimiter),
  };
}

// These start many commands each. With them, a run on two cores would pass 15 minutes.
const SLOW = ['apps/cli/test/cluster.test.ts'];

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
    exclude: process.env.OADE_TEST_ALL ? [] : SLOW,
    // onnxruntime-node is unsafe in worker threads.
    pool: 'forks',
    // vitest would leave a core idle, which on two doubles the time.
    maxWorkers: availableParallelism(),
    // A developer's own cluster must get none of the tests' work.
    env: { ...webGpuEnvironment(process.env), OADE_REDIS_URL: '' },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Built packages run as Node runs them for users, without Vite's transform.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
