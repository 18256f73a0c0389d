import { formatCount } from '../../src-engine/scenario/format.ts';
import { planPoints } from '../../src-engine/studies/plan.ts';
import type { StudyResult } from '../../src-engine/studies/result.ts';
import { runPoints } from '../../src-engine/studies/run-points.ts';
import type { StudyDocument } from '../../src-engine/studies/schema.ts';
import { readStudy } from '../../src-engine/studies/study.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { bindScenario } from '../project/bind.ts';
import type { Project } from '../project/project.ts';
import type { RunKindDefinition } from '../runs/kind.ts';

/** A report carries every point so far, so a large study makes them less often. */
const REPORT_MS_A_POINT = 0.5;

/** A study with its points' scenarios, bound to the project's traces. Throws an InputError if any is invalid. */
export function planStudy(definition: unknown, document: ScenarioDocument, project: Project) {
  const study = readStudy(definition, document);
  return { study, planned: planPoints(study, (changed) => bindScenario(changed, project)) };
}

export const studyRun: RunKindDefinition<StudyDocument, StudyResult> = {
  title: 'Study',
  prepare: (definition, _, { document, project }) => planStudy(definition, document, project).study.settings,

  async execute(definition, { runId, document, project, workers, report }) {
    const { study, planned } = planStudy(definition, document, project);
    const points = project.runs.points(runId);
    const stored = new Set(points.map(({ index }) => index));
    const result = () => ({ points: points.toSorted((a, b) => a.index - b.index) });
    let reportedMs = -Infinity;
    function progress(fraction: number): void {
      if (performance.now() - reportedMs < REPORT_MS_A_POINT * points.length) return;
      reportedMs = performance.now();
      const message = `${formatCount(points.length)} of ${formatCount(study.pointCount)} points`;
      report({ fraction, message, partial: result() });
    }

    progress(0);
    const unfinished = planned.filter(({ index }) => !stored.has(index));
    await runPoints(unfinished, study.settings, workers, {
      progress,
      keep(point) {
        project.runs.addPoint(runId, point);
        points.push(point);
      },
    });
    return result();
  },
};
