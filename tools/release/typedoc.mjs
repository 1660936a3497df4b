// The API reference, from the built packages' types.
import { join } from 'node:path';
import { Converter } from 'typedoc';
import { PUBLIC_ENTRIES, ROOT } from './packages.mjs';

/** Names each module as users import it, and not by its path. */
function nameModules(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    for (const module of context.project.children) {
      const { fileName } = context.getSymbolFromReflection(module).valueDeclaration;
      module.name = PUBLIC_ENTRIES.find(({ types }) => types === join(fileName)).specifier;
    }
  });
}

export default {
  name: 'oade',
  entryPoints: PUBLIC_ENTRIES.map(({ types }) => types),
  tsconfig: join(ROOT, 'tools/release/tsconfig.reference.json'),
  plugin: [nameModules],
  out: join(ROOT, '.cache/reference'),
  readme: 'none',
  disableSources: true,
  excludeInternal: true,
  treatWarningsAsErrors: true,
};
