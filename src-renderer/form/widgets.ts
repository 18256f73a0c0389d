import type { Component } from 'svelte';
import type { FieldProps } from './form.ts';

/** Editors for parameters that aren't one value, by the `widget` in their declaration. */
export const widgets: Record<string, Component<FieldProps>> = {};
