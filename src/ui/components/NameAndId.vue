<script setup lang="ts">
// The name leads and the id follows. With no name, the id stands alone.
defineProps<{ id: string | number; name?: string | null; /** The id goes under the name. */ isStacked?: boolean }>()
</script>

<template>
  <span v-if="name" :class="{ stacked: isStacked }"
    ><bdi>{{ name }}</bdi
    >{{ ' ' }}<span class="mono muted">{{ id }}</span></span
  >
  <span v-else class="mono">{{ id }}</span>
</template>

<style scoped>
.stacked {
  white-space: normal;
}

.stacked > bdi {
  display: block;
}

/* An inline block is not underlined by a link around it. */
.stacked > .mono {
  display: inline-block;
  white-space: pre-wrap;
}
</style>
