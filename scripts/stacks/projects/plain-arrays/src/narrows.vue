<script setup lang="ts">
import { size } from "./size";
</script>

<template>
  <p v-for="side in Object.keys(size)" :key="side">{{ size[side].toFixed() }}</p>
</template>
