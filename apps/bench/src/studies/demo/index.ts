import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chargeChild } from '../../machine.js';
import { median, type PeerSuite, type Trial, Unavailable } from '../../peers/trial.js';
import { ROOT } from '../../settings.js';
import { duration, verdict } from '../../table.js';

/** What the demo's own script prints. Times are in seconds. */
interface Timings {
  readonly missing?: string;
  readonly version: string;
  readonly cpuSeconds: number;
  readonly firstScreenBytes: number;
  readonly penguins: number;
  readonly long: number;
  readonly firstDigit: number;
  readonly digits: readonly number[];
}

const SCRIPT = join(ROOT, 'apps/demo/drive/time.mjs');

const trial = (name: string, isolated: boolean): Trial => ({
  name,
  spec: { isolated, longRows: 50_000 },
  async run() {
    const { stdout } = await promisify(execFile)(process.execPath, [SCRIPT, ...(isolated ? ['--isolated'] : [])]);
    const { missing, version, cpuSeconds, digits, ...figures }: Timings = JSON.parse(stdout);
    if (missing) throw new Unavailable(`it needs ${missing}.`);
    chargeChild(cpuSeconds);
    return { figures: { ...figures, digit: median(digits), chromium: Number.parseInt(version, 10) } };
  },
  columns({ figures: { chromium, penguins, long, digit, firstDigit, firstScreenBytes }, cost: { shared } }) {
    const against = (seconds: number, limit: number): string =>
      `${duration(seconds, shared)} (${verdict(seconds, limit, `${limit} s`)})`;
    return [
      String(chromium),
      against(penguins, 2),
      against(long, 60),
      against(digit, 1),
      duration(firstDigit, shared),
      `${Math.round(firstScreenBytes / 1000)} kB (${verdict(firstScreenBytes, 300e3, '300 kB')})`,
    ];
  },
});

const DEMO: PeerSuite = {
  name: 'demo',
  head: [
    'Host',
    'Chromium',
    'Penguins, from drop to filled table',
    '50,000 rows, filled and checked',
    'Twelve completions of a digit',
    'The first twelve, with loading',
    "First screen's JavaScript, gzipped",
  ],
  trials: [trial('Plain: one thread', false), trial('Cross-origin isolated: a thread for each core', true)],
};

export const DEMO_STUDIES: readonly PeerSuite[] = [DEMO];
