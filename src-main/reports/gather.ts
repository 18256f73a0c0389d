import { InputError } from '../../src-engine/input-error.ts';
import type { LinkScenario, Scenario, ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { ReportRequest } from '../../src-shared/api/exports.ts';
import { bestAnalysis, shownMethods } from '../../src-shared/best-analysis.ts';
import type { CallContext } from '../handlers/context.ts';
import { currentRun, type Subject, type TraceFindings } from './subject.ts';

function bindNamed(document: ScenarioDocument, context: CallContext): Scenario {
  try {
    return context.bind(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Mend the scenario "${document.name}" first, or leave it out.\n${error.message}`);
  }
}

async function answerLink(scenario: LinkScenario, subject: Subject, context: CallContext): Promise<Subject['link']> {
  const workers = context.workers('view');
  const audited = currentRun(subject, 'audit')?.result;
  const stored = audited ?? currentRun(subject, 'analysis')?.result;
  const full = stored ?? (await workers.run('analyze', { scenario, options: { effort: 'full' } }));
  const safeCapacity = currentRun(subject, 'dimension')?.result?.safeCapacity;
  const analysis = bestAnalysis(full, { audited, safeCapacity });
  const options = { effort: 'live' as const, methods: shownMethods(analysis) };
  return { analysis, curves: await workers.run('bufferCurves', { scenario, options }) };
}

function describeTraces(scenario: Scenario, document: ScenarioDocument, context: CallContext) {
  const workers = context.workers('view');
  return Promise.all(
    scenario.classes.map(async ({ source }, index): Promise<TraceFindings | null> => {
      const typed = document.classes[index].source;
      if (source.model !== 'trace' || !('file' in typed)) return null;
      const input = { seriesId: source.file, window: source.window };
      const [summary, rate] = await Promise.all([workers.run('summarize', input), workers.run('rateOverTime', input)]);
      return { name: typed.file, summary, rate, warnings: context.project.traces.named(typed.file)?.warnings ?? [] };
    }),
  );
}

/** Reads the chosen scenarios and runs, and has children work out what the runs don't already say. */
export async function gatherSubjects(chosen: ReportRequest['scenarios'], context: CallContext): Promise<Subject[]> {
  if (chosen.length === 0) throw new InputError('A report needs at least one scenario.');
  const subjects: Subject[] = [];
  for (const { id, runIds } of chosen) {
    const { document } = context.project.scenarios.get(id);
    const scenario = bindNamed(document, context);
    context.progress(subjects.length / chosen.length / 2, `Working out ${scenario.name}`);
    const runs = runIds.toSorted((a, b) => b - a).map((runId) => context.project.runs.get(runId));
    const traces = await describeTraces(scenario, document, context);
    const subject = { name: scenario.name || 'Untitled', document, traces, runs: runs.filter(({ result }) => result) };
    subjects.push({ ...subject, link: 'link' in scenario ? await answerLink(scenario, subject, context) : undefined });
  }
  return subjects;
}
