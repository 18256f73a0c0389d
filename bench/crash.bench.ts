import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { killRepeatedly } from '../test/support/kill-main.ts';
import type { Benchmark } from './harness.ts';

const KILLS = 100;

const benchmark: Benchmark = async function* () {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom-bench-'));
  const trunk = JSON.parse(
    readFileSync(new URL('../resources/examples/voice-trunk/scenario.json', import.meta.url), 'utf8'),
  );
  const { acknowledged, lost } = await killRepeatedly(folder, { ...trunk, target: { overflow: 0.01 } }, KILLS);
  rmSync(folder, { recursive: true });
  yield {
    name: `lost or damaged in ${KILLS} kills of main`,
    value: lost.length,
    unit: 'changes',
    atMost: 0,
    detail: `${acknowledged.length} acknowledged edits, traces and runs`,
  };
};

export default benchmark;
