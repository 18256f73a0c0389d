import type { Problem } from '../../src-engine/input-error.ts';
import { isRecord, parseScenario } from '../../src-engine/scenario/parse.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { formatPath } from '../../src-engine/scenario/validate.ts';
import type { StoredScenario } from '../../src-shared/api/scenarios.ts';
import { fingerprint } from '../../src-shared/fingerprint.ts';
import { valueAt, withValue, type Form, type Path } from '../form/form.ts';
import { problemsOf } from '../form/local-form.svelte.ts';
import { call } from '../host/index.ts';
import { toasts } from './toasts.svelte.ts';

/** Keystrokes in one field that follow this closely are undone together. */
const SAME_EDIT_MS = 1200;
const MAX_UNDO = 500;

/** A scenario being edited: every change is checked, saved as it happens, and can be undone. */
export class EditedScenario implements Form {
  readonly id: number;
  document: ScenarioDocument;
  readonly problems: Problem[];
  /** Null while the document is invalid. */
  readonly fingerprint: string | null;
  #past = $state.raw<ScenarioDocument[]>([]);
  #future = $state.raw<ScenarioDocument[]>([]);
  #lastEdit = { field: '', atMs: 0 };
  #stored: ScenarioDocument;
  #saving: Promise<unknown> = Promise.resolve();

  constructor({ id, document }: StoredScenario) {
    this.id = id;
    this.#stored = document;
    this.document = $state.raw(document);
    this.problems = $derived(problemsOf(() => parseScenario(this.document)));
    this.fingerprint = $derived(this.problems.length ? null : fingerprint(this.document));
  }

  get name(): string {
    const name = this.get(['name']);
    return (typeof name === 'string' && name) || 'Untitled';
  }

  get classNames(): string[] {
    return this.document.classes.map(({ name }, index) => name || `Class ${index + 1}`);
  }

  get isSatellite(): boolean {
    return this.get(['satellite']) !== undefined;
  }

  /** The document to compute on, or null while it is invalid. */
  get valid(): ScenarioDocument | null {
    return this.problems.length ? null : this.document;
  }

  /** The valid document less its name and notes, so that typing them asks nothing again. */
  get question(): ScenarioDocument | null {
    return this.valid && { ...this.valid, name: undefined, notes: undefined };
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  set(path: Path, value: unknown): void {
    const isTyping = [value, this.get(path)].every((item) => !isRecord(item) && !Array.isArray(item));
    const edit = { field: isTyping ? formatPath(path) : '', atMs: performance.now() };
    const continues = isTyping && edit.field === this.#lastEdit.field && edit.atMs - this.#lastEdit.atMs < SAME_EDIT_MS;
    if (!continues) this.#past = [...this.#past.slice(-MAX_UNDO), this.document];
    this.#future = [];
    this.#change(withValue(this.document, path, value));
    this.#lastEdit = edit;
  }

  undo(): void {
    if (!this.canUndo) return;
    this.#future = [this.document, ...this.#future];
    this.#change(this.#past[this.#past.length - 1]);
    this.#past = this.#past.slice(0, -1);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.#past = [...this.#past, this.document];
    this.#change(this.#future[0]);
    this.#future = this.#future.slice(1);
  }

  /** Resolves once the project holds the document as it is now. */
  save(): Promise<void> {
    const saved = this.#saving.then(async () => {
      const { id, document } = this;
      if (document !== this.#stored) await call('scenarios.save', { id, document });
      this.#stored = document;
    });
    this.#saving = saved.catch(() => {});
    return saved;
  }

  #change(document: ScenarioDocument): void {
    this.document = document;
    this.#lastEdit = { field: '', atMs: 0 };
    this.save().catch((error: Error) =>
      toasts.show({ text: `Your edit is not saved. ${error.message}`, isError: true }),
    );
  }
}
