// Advice that holds in any shell and on npm 10 to 12: no variable is set, and no install script needs approval.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Those that onnxruntime-node has a binary for.
const SYSTEMS = ['linux x64', 'linux arm64', 'win32 x64', 'win32 arm64', 'darwin arm64'];

/** How to get onnxruntime-node where `file`, which is one of ours, will find it. */
export function nativeRemedy(
  file = fileURLToPath(import.meta.url),
  system = `${process.platform} ${process.arch}`,
): string {
  if (!SYSTEMS.includes(system)) return `use another machine, as onnxruntime-node has no build for ${system}.`;
  // Its script only downloads CUDA files, and npm drops the whole package when that fails.
  const install = 'npm install --ignore-scripts onnxruntime-node';
  const [, project] = /^(.*?)[\\/]node_modules[\\/]/.exec(file) ?? [];
  if (project === undefined) return install;
  return existsSync(join(project, 'package.json')) ? `in ${project}, run ${install}` : `${install} --global`;
}

/** For an onnxruntime-node that has loaded. */
export function cudaRemedy(): string {
  const needs = 'on Linux x64 with an NVIDIA GPU, CUDA 13 and cuDNN 9';
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('onnxruntime-node/package.json'));
    return `${needs}, run node "${join(folder, 'script', 'install.js')}"`;
  } catch {
    return `${needs}, run the script/install.js of onnxruntime-node.`;
  }
}
