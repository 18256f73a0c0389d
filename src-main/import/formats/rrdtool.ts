import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { z } from 'zod';
import { InputError } from '../../../src-engine/input-error.ts';
import type { Job, TraceFormat } from '../format.ts';
import { indexByNameOrNumber, lineFault, quoted } from '../notes.ts';
import { buildSeries } from '../series/build.ts';
import { unitInName } from '../table/unit-in-name.ts';
import { isMissing } from '../table/numbers.ts';
import { parseJson, shaped } from './document.ts';

const meta = { start: z.coerce.number(), step: z.coerce.number().min(1).max(1e9) };
const jsonExport = z.object({
  meta: z.object({ ...meta, legend: z.array(z.string()) }),
  data: z.array(z.array(z.union([z.number(), z.string(), z.null()]))),
});
const xmlExport = z.object({
  xport: z.object({
    meta: z.object({ ...meta, legend: z.object({ entry: z.array(z.string()) }) }),
    data: z.object({ row: z.array(z.record(z.string(), z.union([z.string(), z.array(z.string())]))) }),
  }),
});

/** The XML in the shape of `--json`: each row is its values, after its time if it has one. */
function fromXml(text: string): z.output<typeof jsonExport> {
  const validity = XMLValidator.validate(text.trimStart());
  if (validity !== true) throw lineFault(validity.err.line, 'the XML is damaged or cut off: export it again');
  const parser = new XMLParser({
    parseTagValue: false,
    processEntities: false,
    isArray: (tag) => tag === 'row' || tag === 'entry',
  });
  let document: unknown;
  try {
    document = parser.parse(text);
  } catch {
    throw new InputError('The XML is not as rrdtool writes it: export it again.');
  }
  const { meta, data } = shaped(xmlExport, document).xport;
  return { meta: { ...meta, legend: meta.legend.entry }, data: data.row.map((row) => Object.values(row).flat()) };
}

function chooseColumn(legend: string[], { options: { column }, notes }: Job): number {
  notes.offer(
    'column',
    legend.map((name, index) => ({ value: String(index + 1), label: `${index + 1} ${quoted(name)}` })),
  );
  if (column === undefined && legend.length !== 1)
    throw notes.question('column', 'is needed, as the file holds several series');
  const index = indexByNameOrNumber(legend, column ?? 1);
  if (index < 0) throw notes.question('column', `${quoted(String(column))} is not in the file's legend`);
  return index;
}

export const rrdtool: TraceFormat = {
  name: 'rrdtool export',
  recognises: ({ headText }) => /^\s*[<{]/.test(headText) && /<xport[\s>]|"about"\s*:\s*"RRDtool/.test(headText),
  async read(file, job) {
    const text = await file.text();
    const { meta, data } = /^\s*</.test(text) ? fromXml(text) : shaped(jsonExport, parseJson(text));
    const { legend, start, step } = meta;
    const column = chooseColumn(legend, job);
    const values = Float64Array.from(data, (row, index) => {
      const cell = String(row.at(column - legend.length));
      // rrdtool writes the locale's decimal mark, and never groups thousands.
      const value = Number(cell.replace(',', '.'));
      if (isMissing(cell)) return NaN;
      if (value >= 0 && value < 1e21 && row.length >= legend.length) return value;
      throw new InputError(
        `${quoted(cell)} is not an amount of traffic: correct it, or choose another column`,
        `row ${index + 1}`,
      );
    });
    const times = Float64Array.from(
      data,
      (row, index) => (row.length > legend.length ? Number(row[0]) : start + index * step) - step,
    );
    const untimed = times.findIndex((time) => !(Math.abs(time) < 1e11));
    if (untimed >= 0) throw new InputError('its time is not in seconds since 1970', `row ${untimed + 1}`);
    // rrdtool keeps rates, so a legend's bare "bytes" leaves the unit in doubt.
    const unit = unitInName(legend[column]);
    return buildSeries(
      {
        values,
        times,
        clock: 'utc',
        slotSeconds: step,
        unit: unit?.dimension === 'rate' ? unit : undefined,
        kind: 'rates',
      },
      job,
    );
  },
};
