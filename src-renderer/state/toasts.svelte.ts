import { Cancelled } from '../../src-shared/failure.ts';

export interface Toast {
  text: string;
  isError?: boolean;
  undo?: () => unknown;
  retry?: () => unknown;
  /** What it reports on, so that it can be taken back once it is no longer true. */
  about?: object;
}

class Toasts {
  shown = $state.raw<Toast[]>([]);

  show(toast: Toast): void {
    this.shown = [...this.shown.filter((other) => other.undo || other.text !== toast.text), toast].slice(-4);
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }

  dismissAbout(subject: object): void {
    this.shown = this.shown.filter(({ about }) => about !== subject);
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
