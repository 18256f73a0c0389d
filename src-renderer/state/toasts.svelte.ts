import { Cancelled } from '../../src-shared/failure.ts';

export interface Toast {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): unknown };
}

const SHOWN_MS = 8000;

class Toasts {
  shown = $state.raw<Toast[]>([]);

  /** Errors stay until they are dismissed. */
  show(toast: Toast): void {
    this.shown = [...this.shown.filter((other) => other.action || other.text !== toast.text), toast].slice(-4);
    if (!toast.isError) setTimeout(() => this.dismiss(toast), SHOWN_MS);
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();

/** Does something that the user asked for, and tells them if it fails. */
export async function attempt<T>(action: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof Cancelled)) toasts.show({ text: (error as Error).message, isError: true });
    return undefined;
  }
}
