<script lang="ts">
  // Only svelte-check knows the type of `data`.
  let { data } = $props();
</script>

{#if data.prices.has(data.plan)}
  {data.prices.get(data.plan)!.toFixed()}
  {data.prices.get(data.other)!.toFixed()}<!-- REPORT -->
{/if}
