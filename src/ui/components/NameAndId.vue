<script setup lang="ts">
// The name leads and the id follows. With no name, the id stands alone.
defineProps<{ id: string | number; name?: string | null }>()
</script>

<template>
  <span
    ><template v-if="name"
      ><bdi>{{ name }}</bdi
      >{{ ' ' }}</template
    ><span class="mono" :class="{ muted: name }">{{ id }}</span></span
  >
</template>
