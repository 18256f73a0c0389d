<!-- @component The options that matter for a file: the main ones and any that were asked about, then the rest. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Problem } from '../../src-engine/input-error.ts';
  import { traceOptionsSchema, type TraceOptionName } from '../../src-engine/scenario/trace-options.ts';
  import type { TraceReading } from '../../src-shared/trace-reading.ts';
  import { fieldSchema, type Form } from '../form/form.ts';
  import ImportOption from './ImportOption.svelte';

  const SCHEMAS = fieldSchema(traceOptionsSchema).properties ?? {};
  /** In the order that their answers depend on each other. */
  const MAIN: TraceOptionName[] = ['sheet', 'column', 'series', 'direction', 'interface', 'kind', 'unit', 'slot'];
  const ALL = [...new Set([...MAIN, ...(Object.keys(SCHEMAS) as TraceOptionName[])])];

  const { form, reading, problems }: { form: Form; reading: TraceReading; problems: Problem[] } = $props();
  // A field stays where it first appeared, though a half-typed answer stops the reading before it is reached.
  const main = new SvelteSet<TraceOptionName>();
  const others = new SvelteSet<TraceOptionName>();
  const problemOf = (name: string) => problems.find(({ path }) => path === name)?.message;

  $effect.pre(() => {
    for (const name of ALL) {
      const asked = problemOf(name) !== undefined && form.get([name]) === undefined;
      if (!asked && !reading.applicable.includes(name)) continue;
      const isSettled = reading.choices[name]?.length === 1 && !SCHEMAS[name].dimensions;
      (asked || (MAIN.includes(name) && !isSettled) ? main : others).add(name);
    }
  });

  const rest = $derived(ALL.filter((name) => others.has(name) && !main.has(name)));
</script>

{#snippet options(names: TraceOptionName[])}
  {#each names as name (name)}
    <ImportOption {name} schema={SCHEMAS[name]} {form} {reading} problem={problemOf(name)} />
  {/each}
{/snippet}

{@render options(ALL.filter((name) => main.has(name)))}
{#if rest.length}
  <details>
    <summary>{rest.includes('port') ? 'Filters' : 'More options'}</summary>
    <div class="stack">{@render options(rest)}</div>
  </details>
{/if}
