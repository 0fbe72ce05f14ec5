<script setup lang="ts">
import { computed } from 'vue'
import { describeUsage } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { localize } from '@/i18n'

const props = defineProps<{ code: DiscountCode }>()

const percent = computed(() => Math.min(100, ((props.code.usage_count ?? 0) / props.code.discount_number_cap) * 100))
</script>

<template>
  <span class="usage">
    {{ localize(describeUsage(code)) }}
    <span class="track"><span :style="{ width: `${percent || 0}%` }" /></span>
  </span>
</template>

<style scoped>
.usage {
  display: inline-grid;
  gap: 3px;
  min-width: 104px;
}

.track {
  height: 3px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border);
}

.track span {
  display: block;
  height: 100%;
  background: var(--accent-text);
}

@media print {
  .usage {
    min-width: 0;
  }
}
</style>
