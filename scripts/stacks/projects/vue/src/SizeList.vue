<script setup lang="ts">
import { computed, reactive, ref } from "vue";

const size = reactive({ width: 4, height: 3 });
const hidden = ref<string[]>(Object.keys(size));
const sides = computed(() => Object.entries(size).sort(([, a], [, b]) => a - b));
const query = new URLSearchParams();
</script>

<template>
  <p v-for="[name, side] in Object.entries(size)" :key="name">{{ name.trim() }} {{ side.toFixed() }}</p>
  <p v-for="[name, side] in sides" :key="name">{{ hidden.includes(name) || side.toFixed() }}</p>
  <p v-for="name in Object.keys(size)" :key="name">{{ name.trim() }}</p>
  <p v-for="name in [...Object.keys(size)]" :key="name">{{ name.trim() }}</p>
  <p v-if="query.has('a')">{{ query.get("b")!.trim() }}</p>
</template>
