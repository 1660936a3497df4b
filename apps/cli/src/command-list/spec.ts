import { Option } from 'commander';

export interface CommandSpec {
  readonly name: string;
  readonly summary: string;
  readonly details: string;
  readonly argument?: readonly [name: string, description: string];
  readonly second?: readonly [name: string, description: string];
  readonly flags: readonly Option[];
  readonly examples: readonly string[];
  /** Imported only when the command runs, so that help and wrong calls load nothing. */
  readonly load: () => Promise<{ run(argument: string, flags: never, second?: string): Promise<void> }>;
}

export const DATA = 'a table (CSV, TSV, JSON, JSON Lines, Parquet, Arrow, xlsx or SQLite), or - for standard input';
export const jsonFlag = (description = 'print the summary as JSON'): Option => new Option('--json', description);
