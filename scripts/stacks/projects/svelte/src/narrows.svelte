<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";

  let { id, other, ids }: { id: string; other: string; ids: string[] } = $props();
  const users = new SvelteMap<string, { name: string }>();
  const size = { width: 4, height: 3 };
  const nameOf = () => users.has(id) && users.get(other).name; // REPORT
</script>

{#if users.has(id)}
  <button title={users.get(id).name} onclick={() => users.get(id).name.trim()}>{users.get(id).name}</button>
  {users.get(other)?.name}
  {ids.map(() => users.get(id).name)}
  {#each users.keys() as key (key)}{users.get(key).name}{/each}
  {@const found = users.get(other)}
  {#if found}{found.name}{/if}
  {users.get(other).name}<!-- REPORT -->
  {#each ids as id (id)}{users.get(id).name}{/each}<!-- REPORT -->
  <button onclick={() => users.delete(id) && users.get(id).name}>Remove</button><!-- REPORT -->
{:else if users.has(other)}
  {users.get(other).name}
  {users.get(id).name}<!-- REPORT -->
{/if}
{#if !users.has(id)}{nameOf()}{:else}
  {users.get(id).name}
  {users.get(other).name}<!-- REPORT -->
{/if}
{users.has(id) ? users.get(id).name : ""}
{#each [...Object.keys(size)] as name (name)}{size[name]}{/each}
