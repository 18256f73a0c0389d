<!-- @component Some of a few choices. The one that is pointed at, or has the focus, is explained. -->
<script lang="ts" generics="Key extends string">
  interface Props {
    title: string;
    choices: { key: Key; title: string; description: string }[];
    ticked: Key[];
    onchange(ticked: Key[]): void;
  }

  const { title, choices, ticked, onchange }: Props = $props();
  const id = $props.id();
  const toggle = (key: Key) =>
    onchange(ticked.includes(key) ? ticked.filter((other) => other !== key) : [...ticked, key]);
</script>

<fieldset>
  <legend class="help">{title}</legend>
  {#each choices as { key, title, description }, index (key)}
    <div class="choice">
      <label>
        <input
          type="checkbox"
          aria-describedby="{id}-{index}"
          checked={ticked.includes(key)}
          onchange={() => toggle(key)}
        />{title}
      </label>
      <p id="{id}-{index}" role="tooltip">{description}</p>
    </div>
  {/each}
</fieldset>

<style>
  fieldset {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 4px 14px;
  }

  legend {
    padding: 0 0 4px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 5px;
  }

  input {
    margin: 0;
  }

  p {
    position: absolute;
    top: calc(100% + 4px);
    left: 0;
    z-index: 1;
    width: max-content;
    max-width: 340px;
    padding: 5px 9px;
    border-radius: 6px;
    background: var(--text);
    color: var(--surface);
    font-size: 12px;
    pointer-events: none;
  }

  .choice:not(:hover, :has(:focus-visible)) p {
    display: none;
  }

  .choice:hover p {
    z-index: 2;
  }
</style>
