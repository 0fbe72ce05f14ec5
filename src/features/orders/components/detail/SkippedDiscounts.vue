<script setup lang="ts">
import type { OrderBreakdown } from '@/domain/orders/orderBreakdown'
import { skipMessage } from '@/domain/orders/refusals'
import { localize } from '@/i18n'
import TitledSection from '@/ui/components/TitledSection.vue'

defineProps<{ title: string; skipped: OrderBreakdown['skipped'] }>()
</script>

<template>
  <TitledSection v-if="skipped.length > 0" :title="title">
    <ul class="stack skipped">
      <li v-for="({ discount_code, reason }, index) in skipped" :key="index">
        <span class="mono">{{ discount_code }}</span>
        <p class="muted small">{{ localize(skipMessage(reason)) }}</p>
      </li>
    </ul>
  </TitledSection>
</template>

<style scoped>
.skipped {
  padding: var(--space-3) var(--space-4);
  list-style: none;
  overflow-wrap: anywhere;
}
</style>
