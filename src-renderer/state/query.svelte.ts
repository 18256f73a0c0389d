import { untrack } from 'svelte';
import { InputError, type Problem } from '../../src-engine/input-error.ts';
import type { CallInput, CallName, CallOutput } from '../../src-shared/api/index.ts';
import { call } from '../host/index.ts';

/** A delay for calls that are too dear to make on each keystroke. */
export const TYPING_PAUSE_MS = 250;

/**
 * A call that is made again whenever its input changes, and cancelled when it is overtaken or its component goes. The
 * last good value stays meanwhile. A null input means "don't ask". Create it while a component initialises.
 */
export class Query<Name extends CallName> {
  value = $state.raw<CallOutput<Name>>();
  error = $state.raw<Error>();
  progress = $state.raw<{ fraction: number; message?: string }>();
  readonly #asked: () => string;
  #answered = $state('null');

  constructor(name: Name, input: () => CallInput<Name> | null, delayMs = 0) {
    const asked = $derived(JSON.stringify(input()));
    this.#asked = () => asked;
    $effect(() => {
      const question = asked;
      if (question === 'null') return;
      const controller = new AbortController();
      const isFirst = untrack(() => this.value === undefined);
      const timer = setTimeout(() => this.#ask(name, question, controller.signal), isFirst ? 0 : delayMs);
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    });
  }

  get loading(): boolean {
    return this.#asked() !== 'null' && this.#asked() !== this.#answered;
  }

  /** Whether `value` answers the present input. */
  get current(): boolean {
    return this.#asked() !== 'null' && !this.loading && !this.error;
  }

  get problems(): Problem[] {
    return this.error instanceof InputError && this.#asked() === this.#answered ? this.error.problems : [];
  }

  async #ask(name: Name, question: string, signal: AbortSignal): Promise<void> {
    this.progress = undefined;
    const onProgress = (fraction: number, message?: string) => (this.progress = { fraction, message });
    const outcome = await call(name, ...([JSON.parse(question), { signal, onProgress }] as never)).then(
      (value) => ({ value, error: undefined }),
      (error: Error) => ({ value: this.value, error }),
    );
    if (signal.aborted) return;
    this.value = outcome.value as CallOutput<Name>;
    this.error = outcome.error;
    this.#answered = question;
  }
}
