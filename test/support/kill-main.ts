import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Random } from '../../src-engine/numerics/random.ts';
import { Project } from '../../src-main/project/project.ts';

const BUSY_MAIN = fileURLToPath(new URL('../main/project/busy-main.ts', import.meta.url));

function lostIn(file, facts) {
  const project = new Project(file, 'edit');
  const isKept = ({ edit, trace, run, done }) => {
    if (edit) return Number(project.scenarios.get(1).document.notes) >= edit;
    if (trace) return project.traces.series(project.traces.named(trace).seriesId).bits.length > 0;
    return done
      ? project.runs.get(done).result !== null
      : ['done', 'interrupted'].includes(project.runs.get(run).status);
  };
  const lost = facts.filter((fact) => !isKept(fact));
  if (project.db.pragma('integrity_check', { simple: true }) !== 'ok') lost.push('integrity');
  project.close();
  return lost;
}

/** Kills a busy main `rounds` times, and returns what was acknowledged and what of that was lost. */
export async function killRepeatedly(folder, document, rounds) {
  const [file, traceFile] = ['busy.headroom', 'sizes.txt'].map((name) => path.join(folder, name));
  writeFileSync(traceFile, '100\n250\n'.repeat(2000));
  const project = new Project(file, 'create');
  project.scenarios.add(document);
  project.close();
  const random = new Random(1);
  const [acknowledged, lost] = [[], []];
  for (let round = 1; round <= rounds; round++) {
    const main = spawn(process.execPath, [BUSY_MAIN, file, traceFile, round], { stdio: ['ignore', 'pipe', 'inherit'] });
    const facts = [];
    const lines = createInterface(main.stdout).on('line', (line) => facts.push(JSON.parse(line)));
    const closed = once(lines, 'close');
    // Most kills fall while the first import and run are under way; every tenth waits until both have been stored.
    const isUnderWay = () => (round % 10 ? facts.length : facts.some((f) => f.done) && facts.some((f) => f.imported));
    while (!isUnderWay() && main.exitCode === null) await setTimeout(5);
    await setTimeout(100 * random.uniform());
    if (main.exitCode !== null) throw new Error('Main ended before it was killed.');
    main.kill('SIGKILL');
    await Promise.all([closed, once(main, 'exit')]);
    acknowledged.push(...facts);
    lost.push(...lostIn(file, facts));
  }
  return { acknowledged, lost };
}
