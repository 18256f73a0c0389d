import type { Problem } from '../../src-engine/input-error.ts';
import { defaultClassName } from '../../src-engine/scenario/class-index.ts';
import { isRecord } from '../../src-engine/scenario/parse.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { formatPath } from '../../src-engine/scenario/validate.ts';
import type { StoredScenario } from '../../src-shared/api/scenarios.ts';
import { fingerprint } from '../../src-shared/fingerprint.ts';
import { checked } from '../form/checked.ts';
import { withValue, type Form, type Path } from '../form/form.ts';
import { call } from '../host/index.ts';
import { SavedDocument } from './saved-document.svelte.ts';

/** Keystrokes in one field that follow this closely are undone together. */
const SAME_EDIT_MS = 1200;
const MAX_UNDO = 500;
const NO_EDIT = { field: '', atMs: 0 };

/** A scenario being edited: every change is checked, saved as it happens, and can be undone. */
export class EditedScenario extends SavedDocument<ScenarioDocument> implements Form {
  readonly id: number;
  readonly #checked = $derived(checked(() => fingerprint(this.document)));
  #past = $state.raw<ScenarioDocument[]>([]);
  #future = $state.raw<ScenarioDocument[]>([]);
  #lastEdit = NO_EDIT;

  constructor({ id, document }: StoredScenario) {
    super(document, (edited) => call('scenarios.save', { id, document: edited }));
    this.id = id;
  }

  get problems(): Problem[] {
    return this.#checked.problems;
  }

  /** Null while the document is invalid. */
  get fingerprint(): string | null {
    return this.#checked.value ?? null;
  }

  get name(): string {
    const name = this.get(['name']);
    return (typeof name === 'string' && name) || 'Untitled';
  }

  get classNames(): string[] {
    return this.document.classes.map(({ name }, index) => name || defaultClassName(index));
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

  set(path: Path, value: unknown): void {
    const isTyping = [value, this.get(path)].every((item) => !isRecord(item) && !Array.isArray(item));
    const edit = { field: isTyping ? formatPath(path) : '', atMs: performance.now() };
    const continues = isTyping && edit.field === this.#lastEdit.field && edit.atMs - this.#lastEdit.atMs < SAME_EDIT_MS;
    if (!continues) this.#past = [...this.#past.slice(-MAX_UNDO), this.document];
    this.#future = [];
    this.change(withValue(this.document, path, value));
    this.#lastEdit = edit;
  }

  undo(): void {
    if (!this.canUndo) return;
    this.#future = [this.document, ...this.#future];
    this.change(this.#past[this.#past.length - 1]);
    this.#past = this.#past.slice(0, -1);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.#past = [...this.#past, this.document];
    this.change(this.#future[0]);
    this.#future = this.#future.slice(1);
  }

  protected override change(document: ScenarioDocument): void {
    super.change(document);
    this.#lastEdit = NO_EDIT;
  }
}
