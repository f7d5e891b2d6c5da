<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";

  const size = $state({ width: 4, height: 3 });
  let hidden: string[] = $state(Object.keys(size));
  const sides = $derived(Object.entries(size).toSorted(([, a], [, b]) => a - b));
  const copy: Map<string, number> = new SvelteMap(Object.entries(size));
</script>

{#each sides as [name, side] (name)}
  <button onclick={() => (hidden = [...copy.keys()])}>{hidden.includes(name) || side.toFixed()}</button>
{/each}
