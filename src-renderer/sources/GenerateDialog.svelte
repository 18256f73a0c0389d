<script lang="ts">
  import { untrack } from 'svelte';
  import { generateOptionsSchema } from '../../src-engine/generate/options.ts';
  import { formatTime } from '../../src-engine/scenario/format.ts';
  import { parseScenario } from '../../src-engine/scenario/parse.ts';
  import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
  import { safeFileName } from '../../src-shared/file-name.ts';
  import { describeGenerated } from '../../src-shared/tables/generated.ts';
  import Dialog from '../components/Dialog.svelte';
  import WorkStatus from '../components/WorkStatus.svelte';
  import Fields from '../form/Fields.svelte';
  import { fieldSchema } from '../form/form.ts';
  import Labelled from '../form/Labelled.svelte';
  import { LocalForm } from '../form/local-form.svelte.ts';
  import { call, host, type CallOptions } from '../host/index.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { Work } from '../state/work.svelte.ts';

  const FORMATS = {
    slots: { name: 'Bits in each slot (CSV)', extensions: ['csv'] },
    packets: { name: 'Packet times and sizes (CSV)', extensions: ['csv'] },
    pcap: { name: 'Capture, for Wireshark (pcap)', extensions: ['pcap'] },
  };
  const schema = fieldSchema(generateOptionsSchema);

  const { scenario, classIndex, onclose }: { scenario: EditedScenario; classIndex: number; onclose(): void } = $props();
  const source = untrack(() => parseScenario(scenario.document).classes[classIndex].source);
  const form = new LocalForm(generateOptionsSchema, {
    slots: 10_000,
    slot: 'slot' in source && source.slot ? formatTime(source.slot, 9) : '10 ms',
  });
  const format = $derived(form.document.format ?? 'slots');
  const options = $derived(form.value);
  let everyClass = $state(true);
  const work = new Work();

  async function save(listeners: CallOptions) {
    const whole = scenario.document;
    const document = (everyClass ? whole : { ...whole, classes: [whole.classes[classIndex]] }) as ScenarioDocument;
    const write = async (path: string) => {
      const result = await call('sources.generate', { document, options: form.document, path }, listeners);
      toasts.show({ text: [`Exported ${describeGenerated(result)}.`, ...result.warnings].join(' ') });
    };
    const suggestedName = `${safeFileName(scenario.name)}.${FORMATS[format].extensions[0]}`;
    if (await host.saveFile({ title: 'Export traffic', filters: [FORMATS[format]], suggestedName }, write)) onclose();
  }
</script>

<Dialog title="Export traffic" widthPx={460} {onclose}>
  <Labelled title="Format" wide>
    {#snippet children(attributes)}
      <select
        {...attributes}
        value={format}
        onchange={({ currentTarget }) => form.set(['format'], currentTarget.value)}
      >
        {#each Object.entries(FORMATS) as [key, { name }] (key)}<option value={key}>{name}</option>{/each}
      </select>
    {/snippet}
  </Labelled>
  <Fields {form} path={[]} {schema} only={['slots', 'slot', 'seed', ...(format === 'slots' ? [] : ['packet'])]} />
  {#if scenario.document.classes.length > 1}
    <label class="row"><input type="checkbox" bind:checked={everyClass} />Every class, not just this one</label>
  {/if}
  {#if options}<p class="help">
      {formatTime(options.slots * options.slot)} of synthetic traffic, summed over the sources.
    </p>{/if}
  <WorkStatus {work} label="Writing…" />
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={!options || work.running} onclick={() => work.run(save)}>Export</button>
  {/snippet}
</Dialog>
