import type { Analysis } from '../src-engine/analysis/result.ts';
import type { SatelliteResult } from '../src-engine/satellite/result.ts';
import type { DimensionResult } from '../src-engine/simulation/dimension/result.ts';
import type { SimulationResult } from '../src-engine/simulation/result.ts';
import { readStudy } from '../src-engine/studies/study.ts';
import type { Run } from './api/runs.ts';
import { trialsFigure } from './figures/dimension.ts';
import type { Figure } from './figures/figure.ts';
import { dataDelayDistribution, loadFigures, variantCurves } from './figures/satellite.ts';
import { delayFigure, simulatedCurveFigure } from './figures/simulation.ts';
import { studyFigures } from './figures/study.ts';
import { describeLink } from './tables/analysis.ts';
import { trialTable } from './tables/dimension.ts';
import { measureTable } from './tables/measures.ts';
import { rulesTable } from './tables/rules.ts';
import { describeMostTerminals, loadTable, mostTerminalsTable, sweepWarnings } from './tables/satellite-comparison.ts';
import { describeEffort, describeSatellite, satelliteClassTable, satelliteRows } from './tables/satellite.ts';
import { classTable, delayTable, describeStop, measureRows } from './tables/simulation.ts';
import { describeStudy, studyTables, studyWarnings } from './tables/study.ts';
import type { TitledTable } from './tables/table.ts';

/** A run's result in words, figures and tables, for the window, the terminal and reports alike. */
export interface Presentation {
  /** The finding first. */
  sentences: string[];
  figures: Figure[];
  tables: TitledTable[];
  warnings: string[];
}

const NOTHING: Presentation = { sentences: [], figures: [], tables: [], warnings: [] };

const drawable = (figures: (Figure | undefined)[]) =>
  figures.flatMap((figure) => (figure?.series.length ? figure : []));

function presentAnalysis(analysis: Analysis): Presentation {
  const rules = rulesTable(analysis, {
    capacity: 'Capacity',
    admitted: 'Admits',
    buffer: 'Buffer',
    audit: 'At its capacity',
  });
  const sentences = [analysis.recommendation, describeLink(analysis)];
  return { ...NOTHING, sentences, tables: [{ title: 'Rules', ...rules }], warnings: analysis.warnings };
}

function presentSimulation(result: SimulationResult): Presentation {
  return {
    sentences: [describeStop(result)],
    figures: drawable([simulatedCurveFigure(result), delayFigure(result)]),
    tables: [
      measureTable(measureRows(result)),
      ...(result.classes.length > 1 ? [{ title: 'Classes', ...classTable(result) }] : []),
      { title: 'Delay', ...delayTable(result) },
    ],
    warnings: result.warnings,
  };
}

function presentDimension(result: DimensionResult): Presentation {
  const tables = [{ title: 'Trials', ...trialTable(result) }];
  return { sentences: [result.answer], figures: drawable([trialsFigure(result)]), tables, warnings: result.warnings };
}

function presentSatellite(result: SatelliteResult): Presentation {
  return {
    sentences: [describeSatellite(result), describeEffort(result)],
    figures: drawable([dataDelayDistribution(result)]),
    tables: [measureTable(satelliteRows(result)), { title: 'Classes', ...satelliteClassTable(result) }],
    warnings: result.warnings,
  };
}

/** From the stored run alone, so it serves however its scenario has changed since. Empty for a run with no result. */
export function presentRun(run: Run): Presentation {
  if (!run.result) return NOTHING;
  switch (run.kind) {
    case 'analysis':
    case 'audit':
      return presentAnalysis(run.result);
    case 'simulation':
      return presentSimulation(run.result);
    case 'dimension':
    case 'admission':
      return presentDimension(run.result);
    case 'satellite':
      return presentSatellite(run.result);
    case 'satellite-sweep': {
      const curves = variantCurves(run.result);
      const tables = [{ title: 'Load sweep', ...loadTable(curves, 'Scheduler and requests') }];
      return { ...NOTHING, figures: loadFigures(curves), tables, warnings: [...new Set(sweepWarnings(run.result))] };
    }
    case 'satellite-terminals': {
      const tables = [{ title: 'Most terminals', ...mostTerminalsTable(run.result) }];
      return { ...NOTHING, sentences: [describeMostTerminals(run.result)], tables };
    }
    case 'study': {
      const [study, { points }] = [readStudy(run.options, run.document), run.result];
      return {
        sentences: describeStudy(study, points),
        figures: studyFigures(study, points),
        // Made only if asked for: a large study is presented again and again as its points finish.
        get tables() {
          return studyTables(study, points);
        },
        warnings: studyWarnings(study, points),
      };
    }
  }
}
