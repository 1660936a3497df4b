import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@oade/core';
import { resolve } from 'import-meta-resolve';
import type { AnyFamily } from './any-family.js';
import { checkFamilies, isFamily } from './families.js';

function urlOf(module: string, folder: string): string {
  const path = resolvePath(folder, module);
  if (/\.[cm]?[jt]s$/.test(module) && existsSync(path)) return pathToFileURL(path).href;
  try {
    // A package is looked for from the folder, as an import there would. Addresses are not modules.
    const isPackage = !isAbsolute(module) && /^(@[\w.-]+\/)?\w[\w./-]*$/.test(module);
    const url = isPackage ? resolve(module, pathToFileURL(join(folder, 'index.js')).href) : undefined;
    if (url?.startsWith('file:')) return url;
  } catch {}
  throw new InputError(
    `Cannot find the plugin ${module}. Name a JavaScript file, or a package that is installed here.`,
  );
}

/** Imports files or packages, in Node, and gives the families that they export. This runs their code. */
export async function loadPlugins(
  modules: readonly string[],
  folder: string = process.cwd(),
): Promise<readonly AnyFamily[]> {
  const families: AnyFamily[] = [];
  for (const module of modules) {
    const exports: object = await import(urlOf(module, folder)).catch((cause) => {
      throw new InputError(`Cannot load the plugin ${module}: ${cause instanceof Error ? cause.message : cause}`, {
        cause,
      });
    });
    const found = Object.values(exports).flat().filter(isFamily);
    if (found.length === 0)
      throw new InputError(`The plugin ${module} exports no family: an object with a name, a fit and a restore.`);
    families.push(...found);
  }
  return checkFamilies(families);
}
