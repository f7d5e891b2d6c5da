<script lang="ts">
  import { order, stock, type Shelf, type Size } from "./stock";

  const counts = Object.keys(stock).map((key) => stock[key as Shelf]);
  // The template spreads these pairs, which only their cast allows.
  const rows = Object.entries(stock) as [Size, number][];
</script>

{#each rows as row (row[0])}
  <p>{order(...row)} {counts}</p>
{/each}
