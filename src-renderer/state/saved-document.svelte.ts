import { valueAt, type Path } from '../form/form.ts';
import { toasts } from './toasts.svelte.ts';

/** A document of the project's that is saved as it is typed, valid or not. */
export class SavedDocument<Document> {
  document: Document;
  readonly #store: (document: Document) => Promise<unknown>;
  #stored: Document;
  #saving: Promise<unknown> = Promise.resolve();

  constructor(document: Document, store: (document: Document) => Promise<unknown>) {
    this.document = $state.raw(document);
    this.#stored = document;
    this.#store = store;
  }

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  /** Resolves once the project holds the document as it is now. */
  save(): Promise<void> {
    const saved = this.#saving.then(async () => {
      const { document } = this;
      if (document !== this.#stored) await this.#store(document);
      this.#stored = document;
      toasts.dismissAbout(this);
    });
    this.#saving = saved.catch(() => {});
    return saved;
  }

  protected change(document: Document): void {
    this.document = document;
    void this.#saveOrSay();
  }

  async #saveOrSay(): Promise<void> {
    try {
      await this.save();
    } catch (error) {
      const text = `Your edit is not saved. ${(error as Error).message}`;
      toasts.show({ text, isError: true, about: this, retry: () => this.#saveOrSay() });
    }
  }
}
