import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { commands } from './command-list/index.js';
import { tell } from './terminal/messages.js';

const examplesText = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const program = new Command('oade')
    .description(
      'Learns the joint distribution of a table or of images, to fill blanks, find errors, predict or draw new ones.',
    )
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd().replace(/^error:/, 'oade:')) })
    .addHelpText(
      'after',
      examplesText([
        'oade impute penguins.csv -o filled.csv',
        'oade fit penguins.csv -o penguins.oade',
        'oade sample --model penguins.oade -n 100',
        'oade impute --help',
      ]),
    );
  for (const { name, summary, details, argument, second, flags, examples, load } of commands()) {
    const command: Command = program
      .command(name)
      .summary(summary)
      .description(details)
      .addHelpText('after', examplesText(examples))
      .action(async () => {
        const given = command.opts();
        const families = given.plugin && (await (await import('@oade/auto/plugins')).loadPlugins(given.plugin));
        const [{ run }, { optimiseLater }] = await Promise.all([load(), import('./optimiser.js')]);
        // Only now: once a flag has changed, Node cannot use the compiled copies of its own modules.
        optimiseLater();
        return run(command.processedArgs[0], { ...given, families } as never, command.processedArgs[1]);
      });
    if (argument) command.argument(...argument);
    if (second) command.argument(...second);
    for (const flag of flags) command.addOption(flag);
    command.addHelpOption(new Option('-h, --help', 'show this help').helpGroup('General:'));
  }
  return program;
}
