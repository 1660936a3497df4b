import { spawnSync } from 'node:child_process';
import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, it } from 'vitest';
import { QUICK, workspace } from './harness.js';

const { output, path, write } = workspace();

const SCRIPT = `
imputations <- mice::as.mids(read.csv("long.csv", stringsAsFactors = TRUE))
pooled <- mice::pool(with(imputations, lm(y ~ x + group)))$pooled
cat(imputations$m, sum(imputations$nmis), nlevels(imputations$data$group), pooled$estimate[2:3], pooled$b[2])`;

const runR = (script) => spawnSync('Rscript', ['-e', script], { cwd: path('.'), encoding: 'utf8' });

it("R's mice reads the draws, and pools a regression over them", async ({ skip }) => {
  skip(runR('quit(status = !nzchar(system.file(package = "mice")))').status !== 0, "it needs R's package mice");
  const random = new Random(0);
  const rows = range(400).map((row) => {
    const [x, group] = [random.normal(), random.integer(2)];
    const y = 2 * x + 3 * group + random.normal();
    return [row % 10 === 1 ? '?' : x.toFixed(2), row % 10 === 2 ? '' : 'ab'[group], y.toFixed(2)];
  });
  write('holes.csv', `x,group,y\n${rows.join('\n')}\n`);
  await output(`impute holes.csv --draws 5 -o long.csv ${QUICK} --set steps=400`);

  const { status, stdout, stderr } = runR(SCRIPT);
  expect(status, stderr).toBe(0);
  const [draws, blanks, groups, slope, gap, between] = stdout.split(' ').map(Number);
  expect([draws, blanks, groups]).toEqual([5, 80, 2]);
  expect(Math.abs(slope - 2)).toBeLessThan(0.25);
  expect(Math.abs(gap - 3)).toBeLessThan(0.5);
  expect(between).toBeGreaterThan(0);
});
