import { satelliteSchema } from '../../../src-engine/satellite/schema.ts';
import { fieldSchema } from '../../../src-engine/scenario/field-path.ts';
import { formatCount, formatProbability, formatTime } from '../../../src-engine/scenario/format.ts';
import { targetOf } from '../../../src-engine/scenario/multiplex.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import type { SatelliteDocument } from '../../../src-engine/scenario/schema.ts';
import { presentRun } from '../../../src-shared/present-run.ts';
import type { Block } from '../document.ts';
import { currentRun, type Subject } from '../subject.ts';
import { parameterRows } from './parameters.ts';

const ANSWERS = { safe: 'Yes.', unsafe: 'No.', undecided: 'It is too close to call.' };

/** The first page: the question, what simulation found, and the network that it was asked of. */
export function satelliteAnswer(subject: Subject, document: SatelliteDocument): Block[] {
  const scenario = parseScenario(document);
  const { delay } = scenario.target;
  const loss = `real-time loss within ${formatProbability(targetOf(scenario).probability, 3)}`;
  const targets = delay === undefined ? loss : `${loss} and mean data delay within ${formatTime(delay)}`;
  const terminals = 'satellite' in scenario ? formatCount(scenario.satellite.terminals) : '';
  const simulation = currentRun(subject, 'satellite');
  const findings = [simulation, currentRun(subject, 'satellite-terminals')].flatMap((run) =>
    run ? presentRun(run).sentences[0] : [],
  );
  const verdict = simulation?.result?.verdict;
  return [
    { type: 'heading', text: 'The question' },
    { type: 'paragraph', text: `Does this transponder carry ${terminals} terminals with ${targets}?` },
    { type: 'heading', text: 'Finding' },
    {
      type: 'finding',
      text:
        [...(verdict ? [ANSWERS[verdict]] : []), ...findings].join(' ') ||
        'The network has not been simulated as it now stands.',
    },
    { type: 'heading', text: 'The network' },
    { type: 'facts', rows: parameterRows(document.satellite, fieldSchema(satelliteSchema)) },
  ];
}

export const SATELLITE_ASSUMPTIONS: Block = {
  type: 'paragraph',
  text:
    'Terminals are alike and independent. A real-time cell that gets no slot in its frame is lost; data cells queue without ' +
    'limit. Requests and grants each take half the round trip, and the channel has no errors. Intervals are at 95%.',
};
