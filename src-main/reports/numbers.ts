import type { Analysis } from '../../src-engine/analysis/result.ts';
import { isDeclined } from '../../src-engine/declined.ts';
import { methodTitle } from '../../src-engine/methods/registry.ts';
import type { SatelliteResult } from '../../src-engine/satellite/result.ts';
import { variantLabel } from '../../src-engine/satellite/variants.ts';
import type { ClassResult, Delay, Estimate, QueueResult } from '../../src-engine/simulation/result.ts';
import { readStudy } from '../../src-engine/studies/study.ts';
import { runLabel, type Run } from '../../src-shared/api/runs.ts';
import { studyNumbers } from '../../src-shared/tables/study.ts';
import type { Row, Sheets } from './spreadsheet.ts';
import type { Subject } from './subject.ts';

/** Where no event was seen the value is blank, and the high end is the bound. */
function estimate(title: string, value: Estimate | null | undefined): Row {
  if (!value) return {};
  return { [`${title} (share)`]: value.value, [`${title}, 95% low`]: value.low, [`${title}, 95% high`]: value.high };
}

function delays(delay: Delay | null): Row {
  if (!delay) return {};
  const { mean, p50, p90, p99, p999 } = delay;
  return {
    'Mean delay (s)': mean,
    'Median delay (s)': p50,
    '90% delay (s)': p90,
    '99% delay (s)': p99,
    '99.9% delay (s)': p999,
  };
}

function ruleRows({ methods, target, admittedClass }: Analysis): Row[] {
  const answered = Object.entries(methods).flatMap(([key, answer]): Row[] =>
    isDeclined(answer)
      ? []
      : [
          {
            Rule: methodTitle(key),
            Measure: target.measure,
            'Target (share)': target.probability,
            'Capacity (bit/s)': answer.capacity,
            'Admitted (sources)': answer.admitted,
            Class: admittedClass,
            'Buffer (bit)': answer.buffer,
            'Estimate (share)': answer.estimate,
            ...estimate('Audit', answer.audit),
            'Audited by': answer.audit?.by ?? null,
            Verdict: answer.audit?.verdict ?? null,
            Note: answer.notes?.join(' ') ?? null,
          },
        ],
  );
  const declined = Object.entries(methods).flatMap(([key, answer]) =>
    isDeclined(answer) ? [{ Rule: methodTitle(key), Note: answer.notApplicable }] : [],
  );
  return [...answered, ...declined];
}

function queueRows(rule: string, queue: QueueResult): Row[] {
  const link = { Rule: rule, 'Capacity (bit/s)': queue.capacity, 'Buffer (bit)': queue.buffer };
  const measures = ({ loss, frameError, utilization, delay }: Omit<ClassResult, 'name'>): Row => ({
    ...estimate('Loss', loss),
    ...estimate('Frame errors', frameError),
    'Utilization (share)': utilization,
    ...delays(delay),
  });
  const total = {
    ...link,
    Class: 'All',
    ...estimate('Overflow', queue.overflow),
    ...measures(queue),
    Verdict: queue.verdict,
  };
  const classes = queue.classes.length > 1 ? queue.classes : [];
  return [total, ...classes.map((part) => ({ ...link, Class: part.name, ...measures(part) }))];
}

function satelliteRow(result: SatelliteResult, variant?: string): Row {
  const classLosses = result.classes.map(({ name, loss }) => estimate(`Loss of ${name}`, loss));
  return {
    'Scheduler and requests': variant,
    Terminals: result.terminals,
    'Load (share)': result.load,
    ...estimate('Real-time loss', result.loss),
    ...Object.assign({}, ...classLosses),
    ...delays(result.delay),
    'Utilization (share)': result.utilization,
    'Requested slots (share)': result.slots.requested.value,
    'Free slots (share)': result.slots.free.value,
    'Wasted slots (share)': result.slots.wasted.value,
    ...estimate('Request collisions', result.collisions),
    Verdict: result.verdict,
  };
}

function sheetsOfRun(run: Run): Sheets {
  if (!run.result) return {};
  switch (run.kind) {
    case 'analysis':
    case 'audit':
      return { Rules: ruleRows(run.result) };
    case 'simulation': {
      const { alongside, curve, capacity, seed } = run.result;
      const rules = Object.entries(alongside).flatMap(([key, queue]) => queueRows(methodTitle(key), queue));
      return {
        Simulations: [...queueRows('This link', run.result), ...rules].map((row) => ({ ...row, Seed: seed })),
        'Simulated curves': curve.map(({ buffer, overflow, loss }) => ({
          'Capacity (bit/s)': capacity,
          'Buffer (bit)': buffer,
          ...estimate('Overflow', overflow),
          ...estimate('Loss', loss),
        })),
      };
    }
    case 'dimension':
    case 'admission': {
      const { trials, target } = run.result;
      const rows = trials.map(({ capacity, sources, stage, verdict, ...trial }) => ({
        'Capacity (bit/s)': capacity,
        Sources: sources,
        ...estimate(target.measure === 'loss' ? 'Loss' : 'Overflow', trial.estimate),
        Stage: stage,
        Verdict: verdict,
      }));
      return { Dimensioning: rows };
    }
    case 'satellite':
      return { Satellite: [satelliteRow(run.result)] };
    case 'satellite-sweep':
      return {
        Satellite: run.result.curves.flatMap((curve) =>
          curve.points.map((point) => satelliteRow(point, variantLabel(curve))),
        ),
      };
    case 'satellite-terminals':
      return {
        Satellite: run.result.limits.flatMap((limit) =>
          limit.result ? [satelliteRow(limit.result, variantLabel(limit))] : [],
        ),
      };
    case 'study': {
      const { head, rows } = studyNumbers(readStudy(run.options, run.document), run.result.points);
      return {
        [`Study, run ${run.id}`]: rows.map((row) => Object.fromEntries(row.map((cell, at) => [head[at], cell]))),
      };
    }
  }
}

function sheetsOfAnalysis({ analysis, curves }: NonNullable<Subject['link']>): Sheets {
  const { bufferBits, estimates, utilization } = curves;
  const rows = Object.keys({ ...estimates, ...utilization }).flatMap((key) =>
    bufferBits.map((buffer, at) => ({
      Rule: methodTitle(key),
      Measure: analysis.target.measure,
      'Capacity (bit/s)': analysis.link.capacity,
      'Buffer (bit)': buffer,
      'Estimate (share)': estimates[key]?.[at] ?? null,
      'Utilization (share)': utilization[key]?.[at] ?? null,
    })),
  );
  return { Rules: ruleRows(analysis), 'Rule curves': rows };
}

/** A report's numbers, unrounded, by sheet. Every row names its scenario and its run. */
export function reportSheets(subjects: Subject[]): Sheets {
  const all: Sheets = {};
  function add(scenario: string, run: string, sheets: Sheets): void {
    for (const [sheet, rows] of Object.entries(sheets)) {
      all[sheet] = (all[sheet] ?? []).concat(rows.map((row) => ({ Scenario: scenario, Run: run, ...row })));
    }
  }
  for (const { name, link, runs } of subjects) {
    if (link) add(name, 'Analysis', sheetsOfAnalysis(link));
    for (const run of runs.toReversed()) add(name, runLabel(run), sheetsOfRun(run));
  }
  return all;
}
