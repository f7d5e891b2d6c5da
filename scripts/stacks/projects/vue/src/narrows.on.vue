<script setup lang="ts">
const ages = new Map<string, number>();
const [a, b] = [String(1), String(2)];
if (ages.has(a)) console.log(ages.get(b) + 1); // REPORT
</script>

<template>
  <p>{{ ages.has(a) && ages.get(b) + 1 }}</p><!-- REPORT -->
</template>
