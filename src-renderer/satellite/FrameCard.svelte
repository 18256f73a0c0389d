<!-- @component The frame as carriers × slots, filled with what the terminals offer on average. Follows typing. -->
<script lang="ts">
  import { frameShapeOf, FULL } from '../../src-engine/satellite/frame.ts';
  import { cellsPerFrame } from '../../src-engine/satellite/load.ts';
  import { formatCount, formatNumber, formatPercent, formatTime } from '../../src-engine/scenario/format.ts';
  import { seriesStyle } from '../../src-shared/figures/styles.ts';
  import { describeFrame, describeOffer } from '../../src-shared/tables/satellite-frame.ts';
  import Notice from '../components/Notice.svelte';
  import Pending from '../components/Pending.svelte';
  import { Query } from '../state/query.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import { framePartsOf, rulesOf } from './frame-drawing.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  const query = new Query('satellite.load', () => scenario.question && { document: scenario.question });
</script>

<section class="card" aria-label="Frame">
  <Pending {query} label="Working out the load…">
    {#snippet children({ satellite, load })}
      {@const { slotsPerCarrier, usableSlots } = frameShapeOf(satellite)}
      {@const parts = framePartsOf(satellite, load)}
      {@const offered = satellite.terminals * cellsPerFrame(load)}
      {@const spare = usableSlots - offered}
      <div>
        <p class="sentence" aria-live="polite">{describeOffer(satellite, load)}</p>
        <p class="help">{describeFrame(satellite)}</p>
      </div>
      <figure>
        <span class="help carriers">Carriers</span>
        <svg
          viewBox="0 0 {slotsPerCarrier} {satellite.carriers}"
          preserveAspectRatio="none"
          style:height="{Math.min(128, Math.max(64, 13 * satellite.carriers))}px"
          role="img"
          aria-label="An average frame: {satellite.carriers} carriers of {slotsPerCarrier} slots"
        >
          {#each parts as { style, outline }, index (index)}
            <path d={outline} fill={seriesStyle(style)[theme.shade]} />
          {/each}
          <path class="rules" d={rulesOf(satellite.carriers, slotsPerCarrier)} />
          <!-- With the caption's order, these tell the parts apart without their colours. -->
          <path class="rules borders" d={parts.map(({ outline }) => outline).join('')} />
        </svg>
        <figcaption class="row help">
          <span>An average frame, from the top left:</span>
          {#each parts as { label, style, slots }, index (index)}
            <span><i style:background={seriesStyle(style)[theme.shade]}></i>{label} {formatNumber(slots)}</span>
          {/each}
          {#if spare > 0.005}<span><i></i>Spare {formatNumber(spare)}</span>{/if}
          <span class="time">{formatCount(slotsPerCarrier)} slots in {formatTime(satellite.frame)} →</span>
        </figcaption>
      </figure>
      {#if offered >= FULL * usableSlots}
        <Notice>
          The terminals offer {formatPercent(offered / usableSlots)} of the slots that they can use. Data will queue without
          end unless enough real-time cells are lost.
        </Notice>
      {/if}
    {/snippet}
  </Pending>
</section>

<style>
  .sentence {
    margin-bottom: 4px;
    font-size: 16px;
  }

  figure {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px;
  }

  .carriers {
    rotate: 180deg;
    text-align: center;
    writing-mode: vertical-rl;
  }

  svg {
    width: 100%;
    border-radius: 4px;
    background: var(--line);
  }

  .rules {
    fill: none;
    stroke: var(--surface);
    stroke-width: 1.5px;
    vector-effect: non-scaling-stroke;
  }

  .borders {
    stroke: var(--text);
  }

  figcaption {
    grid-column: 2;
    gap: 2px 14px;
  }

  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 5px;
    border-radius: 2px;
    background: var(--line);
  }

  .time {
    margin-left: auto;
  }
</style>
