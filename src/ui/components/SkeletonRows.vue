<script setup lang="ts">
const { rows = 8 } = defineProps<{ columns: number; rows?: number }>()
</script>

<template>
  <tr v-for="row in rows" :key="row" aria-hidden="true">
    <td :colspan="columns"><span class="skeleton" /></td>
  </tr>
</template>

<style scoped>
/* One still bar a row, with gaps for the columns. A cell and an animation for each would hold up the real rows. */
.skeleton {
  background: linear-gradient(90deg, var(--border) 72%, transparent 0) 0 0 / 17% 100%;
  border-radius: 0;
  animation: none;
}
</style>
