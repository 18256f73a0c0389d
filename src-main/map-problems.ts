import { InputError, type Problem } from '../src-engine/input-error.ts';

/** Restates an InputError's problems, as the user would know them. Other errors come back as they are. */
export function mapProblems(error: unknown, restate: (problem: Problem) => Problem): unknown {
  return error instanceof InputError ? new InputError(error.problems.map(restate)) : error;
}

/** For a fault in a file that the field at `path` names. */
export function inNamedFile(path: string, file: string, { path: where, message }: Problem): Problem {
  return { path, message: where ? `${file}, ${where}: ${message}` : message };
}
