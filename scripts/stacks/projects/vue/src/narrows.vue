<script setup lang="ts">
import { reactive, ref } from "vue";

const props = defineProps<{ users: Map<string, { name: string }>; id: string; other: string; ids: string[] }>();
const counts = ref(new Map<string, number>());
const scores = reactive(new Map<string, number>());
const scoreOf = (name: string): number => (scores.has(name) ? scores.get(name) : 0);
const size = { width: 4, height: 3 };
const nameOf = () => props.users.has(props.id) && props.users.get(props.other).name; // REPORT
</script>

<template>
  <p v-if="users.has(id)" :title="users.get(id).name" @click="users.get(id).name.trim()">{{ users.get(id).name }}</p>
  <p v-else-if="users.has(other)">{{ users.get(other).name }}</p>
  <p v-if="!counts.has(id)">{{ nameOf() }} {{ scoreOf(id) }}</p>
  <p v-else>{{ counts.get(id).toFixed() }} {{ counts.get(other) ?? 0 }} {{ counts.get(other)?.toFixed() }}</p>
  <p>{{ counts.has(id) ? counts.get(id).toFixed() : "" }}</p>
  <p v-if="counts.has(id)">{{ (counts.get(other) as number | undefined)! + counts.get("all")! }}</p>
  <template v-if="counts.has(id)">
    <i v-for="key in counts.keys()" :key="key">{{ counts.get(key).toFixed() }}</i>
    <i v-for="id in ids" :key="id">{{ counts.get(id).toFixed() }}</i><!-- REPORT -->
    <i @click="counts.delete(id), counts.get(id).toFixed()" /><!-- REPORT -->
  </template>
  <p v-for="name in [...Object.keys(size)]" :key="name">{{ size[name] }}</p>
  <p v-if="users.has(id)">{{ users.get(other).name }}</p><!-- REPORT -->
  <p v-else-if="props.users.has(other)">{{ props.users.get(id).name }}</p><!-- REPORT -->
  <p v-if="!counts.has(id)" />
  <p v-else>{{ counts.get(other) + 1 }}</p><!-- REPORT -->
  <p>{{ counts.has(id) && counts.get(other).toFixed() }}</p><!-- REPORT -->
</template>
