import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Project } from '../src-main/project/project.ts';
import { serve } from '../test/support/serve.ts';
import { bestSeconds, type Benchmark } from './harness.ts';

const [SCENARIOS, RUNS, SLOTS] = [200, 5000, 10_000_000];

function makeLarge(file: string): void {
  const document = JSON.parse(
    readFileSync(new URL('../resources/examples/voice-trunk/scenario.json', import.meta.url), 'utf8'),
  );
  const project = new Project(file, 'create');
  // About the size of a real simulation's result.
  const outcome = { status: 'done' as const, elapsedSeconds: 1, settling: [], result: { filler: 'x'.repeat(30_000) } };
  project['db'].transaction(() => {
    for (let i = 0; i < SCENARIOS; i++) project.scenarios.add({ ...document, name: `Link ${i}` });
    for (let i = 0; i < RUNS; i++) {
      const run = {
        scenarioId: 1 + (i % SCENARIOS),
        kind: 'simulation' as const,
        name: 'Simulation',
        document,
        options: {},
      };
      project.runs.finish(project.runs.add(run), outcome);
    }
  })();
  project.traces.add('long', { slotSeconds: 0.01, bits: new Float64Array(SLOTS).fill(8000) }, []);
  project.close();
}

/** From launching Headroom on the file until it has answered all that the window asks at first. */
async function launch(home: string, file: string): Promise<void> {
  const { call, stop } = await serve(home, [file]);
  for (const name of ['app.state', 'scenarios.list', 'traces.list', 'runs.list']) await call(name, { scenarioId: 1 });
  await stop();
}

const benchmark: Benchmark = async function* () {
  const home = mkdtempSync(path.join(os.tmpdir(), 'headroom-bench-'));
  const [empty, large] = ['empty', 'large'].map((name) => path.join(home, `${name}.headroom`));
  makeLarge(large);
  const emptySeconds = await bestSeconds(() => launch(home, empty), 5);
  const largeSeconds = await bestSeconds(() => launch(home, large), 5);
  rmSync(home, { recursive: true });
  yield {
    name: `opening ${SCENARIOS} scenarios, ${RUNS} runs and ten million slots, against an empty project`,
    value: largeSeconds / emptySeconds,
    atMost: 1.25,
    detail: `${Math.round(largeSeconds * 1000)} ms against ${Math.round(emptySeconds * 1000)} ms, from launch`,
  };
};

export default benchmark;
