// Compares the built packages and the command line with their reports in api/. With --write, it replaces the reports.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { createProgram } from '../../apps/cli/dist/program.js';
import { PUBLIC_ENTRIES, ROOT } from './packages.mjs';

const FOLDER = join(ROOT, 'api');
const QUIET = { default: { logLevel: 'none' } };

const fileOf = (specifier) => `${specifier.replace('@oade/', '').replace('/', '-')}.api.md`;

function configOf({ folder, specifier, types }, scratch) {
  const compilerOptions = { module: 'NodeNext', target: 'ES2023', types: ['node'], strict: true, skipLibCheck: true };
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
    apiReport: {
      enabled: true,
      reportVariants: ['public'],
      reportFileName: fileOf(specifier),
      reportFolder: scratch,
      reportTempFolder: scratch,
      // A type that is only mentioned is a promise too.
      includeForgottenExports: true,
    },
    messages: { extractorMessageReporting: QUIET, tsdocMessageReporting: QUIET },
  };
  return ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(folder, 'package.json') });
}

function silenceGreeting(message) {
  if (message.messageId === 'console-preamble') message.handled = true;
}

function libraryReports() {
  const scratch = mkdtempSync(join(tmpdir(), 'oade-'));
  const configs = PUBLIC_ENTRIES.map((entry) => configOf(entry, scratch));
  const additionalEntryPoints = PUBLIC_ENTRIES.map(({ types }) => types);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
  for (const config of configs)
    Extractor.invoke(config, { compilerState, localBuild: true, messageCallback: silenceGreeting });
  // Without the marks of which names have a comment, so that writing one changes no report.
  const read = (file) =>
    readFileSync(join(scratch, file.replace('.api', '.public.api')), 'utf8').replace(/^ *\/\/ .*\n/gm, '');
  const reports = PUBLIC_ENTRIES.map(({ specifier }) => [fileOf(specifier), read(fileOf(specifier))]);
  rmSync(scratch, { recursive: true });
  return reports;
}

function commandReport() {
  const flagOf = ({ flags, argChoices, mandatory }) =>
    `  ${flags}${argChoices ? ` (${argChoices.join(', ')})` : ''}${mandatory ? ', required' : ''}`;
  const commands = createProgram().commands.map((command) =>
    [`oade ${command.name()} ${command.usage()}`, ...command.options.map(flagOf).sort()].join('\n'),
  );
  return ['cli.api.md', `## The commands and flags of "@oade/cli"\n\n\`\`\`text\n${commands.join('\n\n')}\n\`\`\`\n`];
}

const reports = new Map([...libraryReports(), commandReport()]);
if (process.argv.includes('--write')) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of reports) writeFileSync(join(FOLDER, file), text);
}
const stored = (file) => (existsSync(join(FOLDER, file)) ? readFileSync(join(FOLDER, file), 'utf8') : undefined);
const changed = [...new Set([...reports.keys(), ...readdirSync(FOLDER)])].filter(
  (file) => stored(file) !== reports.get(file),
);
if (changed.length > 0) {
  console.error(`The public API differs from api/${changed.join(', api/')}.`);
  console.error('Run `npm run api`, and read the difference: it may only add. Then announce it with `npx changeset`.');
  process.exitCode = 1;
} else console.log(`${reports.size} API reports are up to date.`);
