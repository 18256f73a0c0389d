<!-- @component Replaces a class of on/off sources by the one two-state MMPP that matches their sum. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { group } from '../../src-engine/scenario/fields.ts';
  import { formatCount, formatNumber, formatTime } from '../../src-engine/scenario/format.ts';
  import { parseScenario } from '../../src-engine/scenario/parse.ts';
  import { DEFAULT_CELL_BITS } from '../../src-engine/scenario/schema.ts';
  import { validate } from '../../src-engine/scenario/validate.ts';
  import { packetField } from '../../src-engine/sources/fields.ts';
  import { matchMmpp, type OnOffPackets } from '../../src-engine/sources/match-mmpp.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Fields from '../form/Fields.svelte';
  import { fieldSchema } from '../form/form.ts';
  import { LocalForm, problemsOf } from '../form/local-form.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';

  const { scenario, classIndex, onclose }: { scenario: EditedScenario; classIndex: number; onclose(): void } = $props();
  const { count, source } = untrack(() => parseScenario(scenario.document).classes[classIndex]);
  const onOff = source as Omit<OnOffPackets, 'packet'> & { packet?: number };
  const options = group({ packet: packetField });
  const form = new LocalForm(options, { packet: `${(onOff.packet ?? DEFAULT_CELL_BITS) / 8} B` });
  const solve = () => matchMmpp({ ...onOff, ...validate(options, form.document) }, count);
  const [problem] = $derived(problemsOf(solve));
  const match = $derived(problem ? undefined : solve());

  function replace() {
    const { rates, generator } = solve().source;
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
    <table>
      <thead><tr><th>State</th><th>Packets a second</th><th>Mean stay</th></tr></thead>
      <tbody>
        {#each ['Low', 'High'] as name, state (name)}
          <tr>
            <th scope="row">{name}</th>
            <td>{formatNumber(match.source.rates[state], 4)}</td>
            <td>{formatTime(-1 / match.source.generator[state][state])}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if !match.thirdMomentMatched}
      <Notice>Matching the skew would take a negative rate, so the low state is silent instead.</Notice>
    {/if}
    <p class="help">
      Matched over {formatTime(match.matchedSeconds)}. It suits mean delay; with only two rates, it can understate rare
      loss.
    </p>
  {:else if form.problems.length === 0}
    <Notice tone="error">The {problem.path} {problem.message}.</Notice>
  {/if}
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={!match} onclick={replace}>Replace the class</button>
  {/snippet}
</Dialog>
