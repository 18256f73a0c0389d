export interface Problem {
  /** Where the fault is: a field (`classes[0].source.peak`), a flag, or a line. Empty for the input as a whole. */
  path: string;
  /** What is wrong, and the fix. */
  message: string;
}

/** A fault in what the user gave. Hosts show it beside its field, or print it and exit 2. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[] | string, path = '') {
    const list = typeof problems === 'string' ? [{ path, message: problems }] : problems;
    super(list.map((problem) => (problem.path ? `${problem.path}: ${problem.message}` : problem.message)).join('\n'));
    this.name = 'InputError';
    this.problems = list;
  }
}
