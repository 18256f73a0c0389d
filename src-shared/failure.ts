import { InputError } from '../src-engine/input-error.ts';
import type { Failure } from './api/protocol.ts';

export class Cancelled extends Error {
  constructor() {
    super('Cancelled.');
    this.name = 'Cancelled';
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message, problems: error.problems };
  const message = error instanceof Error ? error.message : String(error);
  return { kind: error instanceof Cancelled ? 'cancelled' : 'internal', message };
}

export function fromFailure(failure: Failure): Error {
  if (failure.kind === 'input') return new InputError(failure.problems);
  return failure.kind === 'cancelled' ? new Cancelled() : new Error(failure.message);
}
