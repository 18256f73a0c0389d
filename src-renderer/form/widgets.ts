import type { Component } from 'svelte';
import InnovationEditor from '../sources/editors/InnovationEditor.svelte';
import ListEditor from '../sources/editors/ListEditor.svelte';
import MarginalEditor from '../sources/editors/MarginalEditor.svelte';
import MatrixEditor from '../sources/editors/MatrixEditor.svelte';
import type { FieldProps } from './form.ts';

/** Editors for parameters that aren't one value, by the `widget` in their declaration. */
export const widgets: Record<string, Component<FieldProps>> = {
  innovation: InnovationEditor,
  list: ListEditor,
  marginal: MarginalEditor,
  matrix: MatrixEditor,
  states: ListEditor,
};
