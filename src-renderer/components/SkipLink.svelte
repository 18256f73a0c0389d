<!-- @component A keyboard's way past many controls. It is seen only while it has the focus. -->
<script lang="ts">
  const { text, to }: { text: string; to?: HTMLElement } = $props();
</script>

<button class="primary" onclick={() => to?.focus()}>{text}</button>

<style>
  button {
    position: fixed;
    top: 6px;
    left: 6px;
    z-index: 10;
  }

  button:not(:focus) {
    clip-path: inset(50%);
  }
</style>
