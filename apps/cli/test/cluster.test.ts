import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { freePort, hasRedis, startRedis } from '../../bench/src/studies/cluster/redis.js';
import { asTerminal, QUICK, shopCsv, workspace } from './harness.js';

const { files, oade, output, path, read, start, write } = workspace();
const PASSWORD = 'hunter2';
const GATE = fileURLToPath(new URL('gate.cjs', import.meta.url));
const FITS = {
  lbarn: 'fit shop.csv --seed 3 --family lbarn --set rounds=20 --set refit=true',
  ensemble: `fit shop.csv --seed 3 --ensemble 3 ${QUICK} --set steps=30 --set orders=1`,
};
const withEnv = (settings) => ({ shell: `${settings} exec "$@"` });

beforeAll(() => write('shop.csv', shopCsv(200)));

it('says that there is no Redis, and shows no password wherever the URL was typed', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `redis://:${PASSWORD}@${address}`;
  for (const [line, status, message] of [
    [`impute shop.csv --redis ${url}`, 1, new RegExp(`^oade: Cannot use Redis at redis://${address}: .*\n.*\n$`)],
    [`fit shop.csv -o no.oade --redis ${url} --debug`, 1, /^ClusterError: Cannot use Redis/],
    [`worker --redis :${PASSWORD}@${address} --debug`, 2, /must look like redis:\/\/\[\[USER\]/],
    [`sample shop.csv --redis=${url}`, 2, /^oade: unknown option '--redis=redis:/],
    [`inspect ${url} --debug`, 2, /redis:\/\/…@127/],
  ]) {
    const result = await oade(line);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toContain(PASSWORD);
  }
});

const runnable = hasRedis() && process.platform !== 'win32';
if (!runnable) console.warn('Skipping the tests of --redis and oade worker: they need redis-server.');

describe.skipIf(!runnable)('on a cluster', () => {
  let server;
  let url;
  let gates = 0;
  beforeAll(async () => {
    server = await startRedis(path(''), ['--requirepass', PASSWORD, '--appendonly', 'yes']);
    url = `redis://:${PASSWORD}@127.0.0.1:${server.port}`;
    for (const [name, line] of Object.entries(FITS)) await output(`${line} -o ${name}.oade`);
  });
  afterAll(() => server.kill());

  function launch(line, options) {
    const started = start(line, options);
    onTestFinished(async () => {
      started.child.kill('SIGKILL');
      await started.finished;
    });
    return started;
  }

  /** A worker that holds its `gateAt`th job until `open` is called. */
  async function worker({ gateAt = 0, flags = `--redis ${url}`, env = '' } = {}) {
    const gate = `gate${++gates}`;
    const settings = `${env} GATE=${gate} GATE_JOB=${gateAt} NODE_OPTIONS='--require "${GATE}"'`;
    const started = launch(`worker --jobs 1 --lease 4 ${flags}`, withEnv(settings));
    await started.until('stderr', /^Serving/);
    return {
      ...started,
      reached: () => vi.waitFor(() => expect(files()).toContain(`${gate}.reached`), 120_000),
      open: () => write(`${gate}.open`, ''),
      /** All that it said, after a graceful end. */
      async stop() {
        started.child.kill('SIGTERM');
        const { status, stderr } = await started.finished;
        expect([status, stderr.includes(PASSWORD)]).toEqual([0, false]);
        return stderr;
      },
    };
  }

  async function expectLocalModel(name, { finished }, file) {
    const { status, stderr } = await finished;
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringContaining(PASSWORD) });
    expect(read(file).equals(read(`${name}.oade`))).toBe(true);
  }

  it('fills and scores as this machine does, with one bar', async () => {
    const one = await worker();
    const remote = withEnv(`OADE_REDIS_URL=${url}`);
    write('long.csv', shopCsv(6000));
    for (const query of ['impute long.csv --intervals', 'impute shop.csv --draws 2', 'score shop.csv --given town']) {
      const line = `${query} -m lbarn.oade --particles 2`;
      const { status, stderr } = await oade(`${line} -o answer.csv`, { ...remote, node: asTerminal('stderr') });
      const shares = [...stderr.matchAll(/(\d+)%/g)].map(([, percent]) => Number(percent));
      expect([status, shares[0] < 100, shares]).toEqual([0, true, shares.toSorted((a, b) => a - b)]);
      expect(String(read('answer.csv')) === (await output(line))).toBe(true);
    }
    const refused = await oade('fit shop.csv -o no.oade --set hidden=-1', remote);
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/\noade: .*hidden/)]);
    // Two chunks of the long table, two draws, and two scores.
    expect((await one.stop()).match(/Did query job/g).length).toBeGreaterThanOrEqual(6);
  });

  // LBARN's jobs come in two runs, to grow and to refit.
  describe.each([
    ['lbarn', 2],
    ['ensemble', 1],
  ])('%s is still the local model', (name, runs) => {
    const fit = (file) => launch(`${FITS[name]} -o ${name}-${file} --redis ${url}`);
    const timesDone = (said, job) => said.split(` job ${job} in`).length - 1;

    it('when a worker is killed in mid-job', async () => {
      const doomed = await worker({ gateAt: 2 });
      const client = fit('killed.oade');
      await doomed.reached();
      doomed.child.kill('SIGKILL');
      const heir = await worker();
      await expectLocalModel(name, client, `${name}-killed.oade`);
      expect(timesDone(await heir.stop(), 2)).toBeGreaterThanOrEqual(runs);
    });

    it('when Redis restarts', async () => {
      const one = await worker({ gateAt: 2 });
      const client = fit('restarted.oade');
      await one.reached();
      await server.kill();
      await server.start();
      one.open();
      await expectLocalModel(name, client, `${name}-restarted.oade`);
      expect(timesDone(await one.stop(), 1)).toBe(runs);
    });

    it('when the client is killed and run again', async () => {
      const one = await worker({ gateAt: 2 });
      const first = fit('resumed.oade');
      await one.reached();
      first.child.kill('SIGKILL');
      await first.finished;
      one.open();
      await expectLocalModel(name, fit('resumed.oade'), `${name}-resumed.oade`);
      expect(timesDone(await one.stop(), 1)).toBe(runs);
    });
  });

  it('tells a fit at Ctrl-C what became of it, and lets a stopping worker finish its job', async () => {
    const flags = `--redis ${url}/1`;
    const one = await worker({ gateAt: 1, flags });
    const client = launch(`${FITS.ensemble} -o never.oade ${flags}`);
    await one.reached();
    client.child.kill('SIGINT');
    const { status, stderr } = await client.finished;
    expect([status, stderr]).toEqual([130, expect.stringContaining('before the workers had finished a model')]);
    expect(files()).not.toContain('never.oade');
    const stopping = one.stop();
    await one.until('stderr', /Stopping/);
    one.open();
    expect(await stopping).toMatch(/Stopping.*\nDid fit job 1 .*\n$/);
  });

  it("fits a plugin's family on the workers that have it, and goes on from a model there", async () => {
    const urlOf = (name) => new URL(`../../../packages/${name}/dist/index.js`, import.meta.url);
    write(
      'mine.mjs',
      `import { orderlessNade } from '${urlOf('nade')}';
      import { variantOf } from '${urlOf('neural')}'; export default variantOf(orderlessNade, { name: 'mine' });`,
    );
    const flags = `--redis ${url}/7`;
    const line = `${FITS.ensemble} --plugin mine.mjs --family mine`;
    const lacking = await worker({ flags });
    expect((await oade(`${line} -o never.oade ${flags}`)).stderr).toContain(
      'no family "mine" here. Load it with --plugin.',
    );
    await lacking.stop();
    await worker({ flags: `${flags} --plugin mine.mjs` });
    for (const more of ['', '--from mine.oade']) {
      const name = more ? 'further' : 'mine';
      await output(`${line} ${more} -o ${name}.oade`);
      await output(`${line} ${more} -o sent.oade ${flags}`);
      expect(read('sent.oade').equals(read(`${name}.oade`))).toBe(true);
    }
  });

  it('says that there is no worker', async () => {
    const { status, stderr } = await oade(`${FITS.lbarn} -o never.oade -q --redis ${url}/2`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^oade: No worker serves redis:\/\/127.*\n.*\n$/)]);
  });

  it('uses TLS, and only with a server that it trusts', async ({ skip }) => {
    const subject = '-subj /CN=oade -addext subjectAltName=IP:127.0.0.1';
    const request = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -keyout key.pem -out cert.pem ${subject}`;
    skip(spawnSync('openssl', request.split(' '), { cwd: path('') }).status !== 0, 'It needs openssl.');
    const port = await freePort();
    const keys = ['--tls-cert-file', path('cert.pem'), '--tls-key-file', path('key.pem'), '--tls-auth-clients', 'no'];
    const secure = await startRedis(path(''), ['--requirepass', PASSWORD, '--tls-port', String(port), ...keys]);
    onTestFinished(() => secure.kill());
    const [flags, env] = [`--redis rediss://:${PASSWORD}@127.0.0.1:${port}`, 'NODE_EXTRA_CA_CERTS=cert.pem'];
    await worker({ flags, env });
    const line = `${FITS.lbarn} -o tls.oade ${flags}`;
    expect(await oade(line)).toMatchObject({ status: 1, stderr: expect.stringMatching(/self.signed certificate/) });
    await expectLocalModel('lbarn', launch(line, withEnv(env)), 'tls.oade');
  });
});
