import { InputError } from '../../src-engine/input-error.ts';
import type { TraceOptionName } from '../../src-engine/scenario/trace-options.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { ProgressListener } from '../../src-engine/tasks.ts';
import type { Job } from './format.ts';
import { FORMATS } from './registry.ts';
import { TraceFile } from './trace-file.ts';

/** Passing over one of these in silence would answer for more traffic than was asked about. */
const FILTERS: TraceOptionName[] = [
  'series',
  'direction',
  'interface',
  'address',
  'sender',
  'receiver',
  'protocol',
  'port',
];

function checkUnusedOptions({ options, notes }: Job): void {
  const { applicable, format } = notes.reading;
  const unused = (name: TraceOptionName) => options[name] !== undefined && !applicable.includes(name);
  const problems = FILTERS.filter(unused).map((path) => ({
    path,
    message: `does not apply to this ${format}: leave it out`,
  }));
  if (problems.length) throw new InputError(problems);
  for (const name of (['unit', 'kind', 'column'] as const).filter(unused))
    notes.warn(`The ${name} was not used: this ${format} needs none.`);
}

/** Reads a file of any known format into a series, leaving what it learns in `job.notes`. */
export async function readTrace(path: string, job: Job, progress: ProgressListener): Promise<Series> {
  const file = await TraceFile.open(path, job.options.encoding, progress);
  if (file.headIsWhole && file.headText.trim() === '') throw new InputError('The file is empty.');
  const format = FORMATS.find((each) => each.recognises(file));
  if (!format) {
    throw new InputError(
      'The file is in no format that Headroom reads. Give a table (CSV, text, xlsx), a pcap or pcapng capture, or the output of MRTG, rrdtool xport, iperf3 or ffprobe.',
    );
  }
  job.notes.reading.format = format.name;
  const series = await format.read(file, job);
  checkUnusedOptions(job);
  if (file.cutOff) job.notes.warn('The gzip file is cut off; what came before the cut was read.');
  if (!series.bits.length) throw new InputError('The file has too few values to fill one slot.');
  return series;
}
