import { fieldSchema } from '../../../src-engine/scenario/field-path.ts';
import { counted } from '../../../src-engine/scenario/format.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { modelNamed } from '../../../src-engine/sources/registry.ts';
import { rateFigure } from '../../../src-shared/figures/trace-rate.ts';
import { summaryFacts } from '../../../src-shared/tables/measurements.ts';
import type { Block } from '../document.ts';
import type { Subject, TraceFindings } from '../subject.ts';
import { parameterRows } from './parameters.ts';

function traceRows({ summary }: TraceFindings): [string, string][] {
  return summaryFacts(summary).map(({ title, value, help }) => [
    title,
    `${value} (${help[0].toLowerCase()}${help.slice(1)})`,
  ]);
}

export function traffic({ document, traces }: Subject): Block[] {
  const classes = parseScenario(document).classes.flatMap((entry, index): Block[] => {
    const { name, count, phase, emission, source } = entry;
    const [model, trace] = [modelNamed(source.model), traces[index]];
    if (!model) return [];
    const rows: [string, string][] = [
      ['Model', `${model.title}. ${model.summary}`],
      ...parameterRows(document.classes[index].source, fieldSchema(model.schema)),
      ...(trace ? traceRows(trace) : []),
    ];
    if ('kind' in entry) rows.unshift(['Kind', entry.kind]);
    if (phase !== 'aligned' || emission !== 'even') rows.push(['Frames', `${phase} phase, ${emission} emission`]);
    const where = 'kind' in entry ? ' at each terminal' : '';
    return [
      { type: 'subheading', text: `${name}: ${counted(count, 'source')}${where}` },
      { type: 'facts', rows },
      ...(trace ? [{ type: 'figure', figure: rateFigure(trace.rate).figure } as const] : []),
    ];
  });
  const notes: Block[] = document.notes ? [{ type: 'paragraph', text: document.notes }] : [];
  return [{ type: 'heading', text: 'The traffic' }, ...notes, ...classes];
}
