<script setup lang="ts">
import { computed, ref } from "vue";
import { shared } from "./narrows.store.vue";

type Users = Map<string, { name: string }>;
const { m, a, b } = defineProps<{ m: Users; a: string; b: string; ids: string[] }>();
const key = ref("");
const ready = computed(() => (m.has(a) ? m : undefined));
const isKnown = computed(() => m.has(key.value));
const knows = (users: Users, id: string) => users.has(id);
const copy: Users = new Map(m);
if (!copy.has(a)) throw new Error(a);
const stored = copy.get(b); // REPORT
const imported = () => shared.has(a) && shared.get(a).toFixed();
const importedWrong = () => shared.has(a) && shared.get(b).toFixed(); // REPORT
</script>

<template>
  <p>{{ stored.name }} {{ imported() }} {{ importedWrong() }}</p>
  <i @click="() => { if (!m.has(a)) return; m.get(a).name.trim(); }" />
  <i @click="() => { if (!m.has(a)) return; m.get(b).name.trim(); }" /><!-- REPORT -->
  <i @click="() => { if (!m.has(a)) return; const found = m.get(b); if (found) found.name.trim(); }" />
  <i @click="() => { if (!m.has(a)) return; const found = m.get(b); found.name.trim(); }" /><!-- REPORT -->
  <i @click="() => { if (!m.has(a)) return; for (const id of ids) { m.get(a).name.trim(); m.delete(id); } }" /><!-- REPORT -->
  <p v-if="ready">{{ ready.get(a).name }}</p>
  <p v-if="ready">{{ ready.get(b).name }}</p><!-- REPORT -->
  <p v-if="ready">{{ ready.get(b)!.name }}</p><!-- REPORT -->
  <p v-if="knows(m, a)">{{ m.get(a).name }}</p>
  <p v-if="knows(m, a)">{{ m.get(b).name }}</p><!-- REPORT -->
  <p v-if="isKnown && m.has(a)">{{ m.get(key).name }}</p>
  <p v-for="each in [m].filter((one) => one.has(a))" :key="each.size">{{ each.get(a).name }}</p>
  <p v-for="each in [m].filter((one) => one.has(a))" :key="each.size">{{ each.get(b).name }}</p><!-- REPORT -->
  <p>{{ copy.get(b).name }}</p><!-- REPORT -->
  <p>{{ `${copy.get(b)?.name}` }}</p><!-- REPORT -->
  <p>{{ m.get(b)?.name }} {{ m.get(b)!.name }} {{ copy.get(b)?.name }}</p>
</template>
