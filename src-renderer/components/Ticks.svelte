<!-- @component Some of a few choices. -->
<script lang="ts" generics="Key extends string">
  interface Props {
    title: string;
    choices: { key: Key; title: string; description: string }[];
    ticked: Key[];
    onchange(ticked: Key[]): void;
  }

  const { title, choices, ticked, onchange }: Props = $props();
  const toggle = (key: Key) =>
    onchange(ticked.includes(key) ? ticked.filter((other) => other !== key) : [...ticked, key]);
</script>

<fieldset>
  <legend class="help">{title}</legend>
  {#each choices as { key, title, description } (key)}
    <label title={description}>
      <input type="checkbox" checked={ticked.includes(key)} onchange={() => toggle(key)} />{title}
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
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
</style>
