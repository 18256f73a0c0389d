import type { Problem } from '../../src-engine/input-error.ts';
import { valueAt, withValue, type Path } from '../../src-engine/scenario/field-path.ts';
import type { StudyDocument } from '../../src-engine/studies/schema.ts';
import { readStudy, type Study } from '../../src-engine/studies/study.ts';
import type { StoredStudy } from '../../src-shared/api/studies.ts';
import type { Form } from '../form/form.ts';
import { problemsOf } from '../form/local-form.svelte.ts';
import { call } from '../host/index.ts';
import type { EditedScenario } from '../state/scenario.svelte.ts';
import { attempt } from '../state/toasts.svelte.ts';

/** A study being edited: checked against its scenario, and saved, as it is typed. */
export class EditedStudy implements Form {
  readonly id: number;
  readonly scenario: EditedScenario;
  definition: StudyDocument;
  readonly problems: Problem[];
  /** Undefined while it, or its scenario, is invalid. */
  readonly checked: Study | undefined;
  #saving: Promise<unknown> = Promise.resolve();

  constructor({ id, definition }: StoredStudy, scenario: EditedScenario) {
    this.id = id;
    this.scenario = scenario;
    this.definition = $state.raw(definition);
    const read = () => (scenario.valid ? readStudy(this.definition, scenario.valid) : undefined);
    this.problems = $derived(problemsOf(read));
    this.checked = $derived(this.problems.length ? undefined : read());
  }

  get name(): string {
    return String(this.definition.name || 'Study');
  }

  get(path: Path): unknown {
    return valueAt(this.definition, path);
  }

  set(path: Path, value: unknown): void {
    const { id } = this;
    const definition = (this.definition = withValue(this.definition, path, value));
    this.#saving = this.#saving.then(() => attempt(() => call('studies.save', { id, definition })));
  }

  /** Resolves once the project holds the study and its scenario as they are now. */
  async saved(): Promise<void> {
    await Promise.all([this.#saving, this.scenario.save()]);
  }

  start() {
    return attempt(async () => {
      await this.saved();
      return call('studies.start', { id: this.id });
    });
  }
}
