<script setup lang="ts">
defineProps<{ user: { name: string }; label?: string }>();
defineEmits<{ picked: [name: string] }>();
</script>

<template>
  <slot name="row" :text="user.name" />
</template>
