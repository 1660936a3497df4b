import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binarySchema, rowsFrom } from '@oade/core';
import { independent } from '@oade/eval';
import { onTestFinished } from 'vitest';
import { Store } from '../dist/store.js';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'oade-bench-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const coin = (ones, count) => rowsFrom(Array.from({ length: count }, (_, i) => [Number(i < ones)]));

// Nine in ten training rows are 1. Heavy smoothing suits the validation rows, and light smoothing the test rows.
export const COIN = {
  name: 'coin',
  schema: binarySchema(1),
  train: coin(9, 10),
  valid: coin(12, 20),
  test: coin(36, 40),
};

export const EXPERIMENT = {
  suite: 'toy',
  label: 'Coin',
  family: 'independent',
  dataset: 'coin',
  options: {},
  grid: [{ smoothing: 0.01 }, { smoothing: 15 }, { smoothing: 1 }],
};

/** What a new process would have. `fits` lists the options of each fit, and the fit after `stopAfter` of them fails. */
export function openRunner(folder, { fresh = false, stopAfter = Infinity, load = async () => COIN } = {}) {
  const fits = [];
  function fit(schema, rows, options, context) {
    if (fits.length >= stopAfter) throw new Error('Stopped');
    fits.push(options);
    return independent.fit(schema, rows, options, context);
  }
  const store = new Store(folder, join(folder, 'models'), fresh);
  return { fits, store, families: [{ ...independent, fit }], threads: 1, load, log() {} };
}
