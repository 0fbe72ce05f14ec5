<script setup lang="ts">
import { Percent } from '@lucide/vue'
</script>

<template>
  <span class="brand">
    <span class="mark"><Percent :stroke-width="2.5" /></span>
    Discount Desk
  </span>
</template>

<style scoped>
.brand {
  display: flex;
  align-items: center;
  gap: 10px;
  font-size: 15px;
  font-weight: 600;
  white-space: nowrap;
}

.mark {
  display: grid;
  place-items: center;
  width: 26px;
  height: 26px;
  border-radius: 7px;
  background: var(--accent);
  color: #fff;
}
</style>
