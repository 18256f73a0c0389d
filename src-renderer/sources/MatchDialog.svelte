<!-- @component Replaces a class of on/off sources by the one two-state MMPP that matches their sum. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { group } from '../../src-engine/scenario/fields.ts';
  import { formatCount, formatNumber, formatTime } from '../../src-engine/scenario/format.ts';
  import { parseScenario } from '../../src-engine/scenario/parse.ts';
  import { DEFAULT_CELL_BITS } from '../../src-engine/scenario/schema.ts';
  import { packetField } from '../../src-engine/sources/fields.ts';
  import { matchMmpp, type OnOffPackets } from '../../src-engine/sources/match-mmpp.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import TextTable from '../components/TextTable.svelte';
  import { checked } from '../form/checked.ts';
  import Fields from '../form/Fields.svelte';
  import { fieldSchema } from '../form/form.ts';
  import { LocalForm } from '../form/local-form.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';

  const { scenario, classIndex, onclose }: { scenario: EditedScenario; classIndex: number; onclose(): void } = $props();
  const { count, source } = untrack(() => parseScenario(scenario.document).classes[classIndex]);
  const onOff = source as Omit<OnOffPackets, 'packet'> & { packet?: number };
  const options = group({ packet: packetField });
  const form = new LocalForm(options, { packet: `${(onOff.packet ?? DEFAULT_CELL_BITS) / 8} B` });
  const solved = $derived(checked(() => form.value && matchMmpp({ ...onOff, ...form.value }, count)));
  const match = $derived(solved.value);

  function replace() {
    if (!match) return;
    const { rates, generator } = match.source;
    const rounded = (values: number[]) => values.map((value) => Number(value.toPrecision(6)));
    scenario.set(['classes', classIndex], {
      ...scenario.document.classes[classIndex],
      count: 1,
      source: { model: 'mmpp', packet: form.document.packet, generator: generator.map(rounded), rates: rounded(rates) },
    });
    toasts.show({ text: 'The class is now one MMPP, which stands for all its sources. Undo brings them back.' });
    onclose();
  }
</script>

<Dialog title="Match an MMPP" widthPx={460} {onclose}>
  <p>
    One two-state Markov-modulated Poisson source can stand for all {formatCount(count)} of this class. Heffes and Lucantoni's
    match keeps their mean, their variance in the short and the long run, and their skew.
  </p>
  <Fields {form} path={[]} schema={fieldSchema(options)} />
  {#if match}
    {@const { rates, generator } = match.source}
    {@const rows = ['Low', 'High'].map((name, state) => [
      name,
      formatNumber(rates[state], 4),
      formatTime(-1 / generator[state][state]),
    ])}
    <TextTable label="The MMPP's states" table={{ head: ['State', 'Packets a second', 'Mean stay'], rows }} />
    {#if !match.thirdMomentMatched}
      <Notice>Matching the skew would take a negative rate, so the low state is silent instead.</Notice>
    {/if}
    <p class="help">
      Matched over {formatTime(match.matchedSeconds)}. It suits mean delay; with only two rates, it can understate rare
      loss.
    </p>
  {/if}
  {#each solved.problems as { path, message } (path)}<Notice tone="error">The {path} {message}.</Notice>{/each}
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={!match} onclick={replace}>Replace the class</button>
  {/snippet}
</Dialog>
