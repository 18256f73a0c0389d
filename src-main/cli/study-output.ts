import { growthLimits } from '../../src-engine/studies/growth.ts';
import type { StudyPoint } from '../../src-engine/studies/result.ts';
import type { Study } from '../../src-engine/studies/study.ts';
import { describeStudy, studyTables, studyWarnings } from '../../src-shared/tables/study.ts';
import { printResult, printWarnings, table } from './output.ts';

/** The same for `sweep` and `merge`, so that their outputs can be compared byte for byte. */
export function printStudy(study: Study, points: StudyPoint[], json: boolean | undefined): void {
  const { name, by, simulation } = study.settings;
  const parameters = study.axes.map(({ field, values }) => ({ field, values }));
  const growth = points.length === study.pointCount ? growthLimits(study, points) : [];
  printWarnings(studyWarnings(study, points));
  printResult({ name, by, seed: simulation.seed, parameters, growth, points }, json, () => {
    const tables = studyTables(study, points).flatMap((each) => ['', each.title, table(each)]);
    return [name, ...describeStudy(study, points), ...tables].join('\n');
  });
}
