<script setup lang="ts">
import { order, stock, type Shelf, type Size } from "./stock";

const counts = Object.keys(stock).map((key) => stock[key as Shelf]);
// The template spreads these pairs, which only their cast allows.
const rows = Object.entries(stock) as [Size, number][];
</script>

<template>
  <p v-for="row in rows" :key="row[0]">{{ order(...row) }} {{ counts }}</p>
</template>
