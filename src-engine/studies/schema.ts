import { z } from 'zod';
import { choice, group, integer, text } from '../scenario/fields.ts';
import { simulationOptionsSchema } from '../scenario/simulation-options.ts';
import { QUANTITY_KEYS } from './quantities.ts';

export const STUDY_FORMAT = 1;
export const MAX_POINTS = 2500;

const valueList = z
  .array(z.json(), { error: 'must be a list, such as ["10 kb", "100 kb"]' })
  .min(1, 'needs at least one value')
  .max(MAX_POINTS, `may hold at most ${MAX_POINTS} values`);

const rangeEnd = z.union([z.number(), z.string()], { error: 'must be a number, or a quantity such as "1 Mb"' });

const parameterSchema = group({
  field: text({ title: 'Field', description: 'The path of a field in the scenario, such as link.buffer.' }),
  values: valueList.optional(),
  from: rangeEnd.optional(),
  to: rangeEnd.optional(),
  points: integer(
    { title: 'Points', description: 'How many values the range has, with both its ends.' },
    { atLeast: 2, atMost: MAX_POINTS },
  ).prefault(11),
  scale: choice(['linear', 'log'], {
    title: 'Scale',
    description: "How a range's values, and the chart's axis, are spaced.",
  }).prefault('linear'),
  with: z.record(z.string(), valueList, { error: 'must give a list for each field' }).optional(),
  labels: z.array(text({ title: 'Label', description: 'What a value is called.' })).optional(),
}).superRefine((parameter, context) => {
  const refuse = (message: string, ...path: string[]) => context.addIssue({ code: 'custom', path, message });
  const { values, labels } = parameter;
  for (const end of ['from', 'to'] as const) {
    if (values && parameter[end] !== undefined) refuse('has no use beside values: give a list or a range', end);
    if (!values && parameter[end] === undefined) refuse('is missing: give from and to, or a list of values', end);
  }
  const unmatched = 'must have one entry for each of a list of values';
  if (labels && labels.length !== values?.length) refuse(unmatched, 'labels');
  for (const [field, list] of Object.entries(parameter.with ?? {})) {
    if (list.length !== values?.length) refuse(unmatched, 'with', field);
  }
});

const studyShape = {
  name: text({ title: 'Name', description: 'What this study is called.' }).prefault('Study'),
  notes: text({ title: 'Notes', description: 'Anything worth keeping with the study.' }, 10_000).optional(),
  vary: z
    .array(parameterSchema, { error: 'must be a list of one or two parameters' })
    .min(1, 'needs a parameter, such as { "field": "link.buffer", "from": "10 kb", "to": "1 Mb" }')
    .max(2, 'may hold at most two parameters'),
  by: choice(['analysis', 'simulation', 'both'], {
    title: 'Work it out by',
    description: 'Analysis takes moments; simulation serves any traffic.',
  }).optional(),
  plot: z
    .array(choice(QUANTITY_KEYS, { title: 'Plot', description: 'A chart for each.' }), { error: 'must be a list' })
    .min(1, 'needs at least one quantity')
    .optional(),
  methods: z.array(z.string(), { error: 'must be a list of rules' }).min(1, 'needs at least one rule').optional(),
  class: text({ title: 'Class', description: 'The class whose sources are admitted.' }).optional(),
  chart: choice(['curves', 'heat-map'], {
    title: 'Chart',
    description: 'How to show two parameters.',
  }).prefault('curves'),
  simulation: simulationOptionsSchema.prefault({}),
};

/** A study apart from its scenario, as a project keeps it. */
export const studySchema = group(studyShape);

export const studyFileSchema = group({
  $schema: z.string().optional(),
  format: z.literal(STUDY_FORMAT, { error: `must be ${STUDY_FORMAT}: a later one needs a newer Headroom` }).optional(),
  scenario: z.union([z.string(), z.looseObject({})], { error: "must be a scenario, or the path of a scenario's file" }),
  ...studyShape,
});

/** As it is written in a file. */
export type StudyDocument = z.input<typeof studySchema>;
export type ParameterDocument = StudyDocument['vary'][number];
export type Parameter = z.output<typeof parameterSchema>;

export const shardCountField = (pointCount: number) =>
  integer(
    { title: 'Shares', description: 'How many jobs to split the points among.' },
    { atLeast: 1, atMost: pointCount },
  );
