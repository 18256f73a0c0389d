import type { Problem } from '../../src-engine/input-error.ts';
import { withValue, type Path } from '../../src-engine/scenario/field-path.ts';
import type { StudyDocument } from '../../src-engine/studies/schema.ts';
import { readStudy, type Study } from '../../src-engine/studies/study.ts';
import type { StoredStudy } from '../../src-shared/api/studies.ts';
import { checked, type Checked } from '../form/checked.ts';
import type { Form } from '../form/form.ts';
import { call } from '../host/index.ts';
import { SavedDocument } from '../state/saved-document.svelte.ts';
import type { EditedScenario } from '../state/scenario.svelte.ts';
import { attempt } from '../state/toasts.svelte.ts';

/** A study being edited: checked against its scenario, and saved, as it is typed. */
export class EditedStudy extends SavedDocument<StudyDocument> implements Form {
  readonly id: number;
  readonly scenario: EditedScenario;
  readonly #checked: Checked<Study | undefined>;

  constructor({ id, definition }: StoredStudy, scenario: EditedScenario) {
    super(definition, (edited) => call('studies.save', { id, definition: edited }));
    this.id = id;
    this.scenario = scenario;
    this.#checked = $derived(checked(() => (scenario.valid ? readStudy(this.document, scenario.valid) : undefined)));
  }

  get name(): string {
    return String(this.document.name || 'Study');
  }

  get problems(): Problem[] {
    return this.#checked.problems;
  }

  /** Undefined while it, or its scenario, is invalid. */
  get checked(): Study | undefined {
    return this.#checked.value;
  }

  set(path: Path, value: unknown): void {
    this.change(withValue(this.document, path, value));
  }

  /** Its scenario too, which is what it varies. */
  override async save(): Promise<void> {
    await Promise.all([super.save(), this.scenario.save()]);
  }

  start() {
    return attempt(async () => {
      await this.save();
      return call('studies.start', { id: this.id });
    });
  }
}
