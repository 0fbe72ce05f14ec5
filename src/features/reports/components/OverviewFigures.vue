<script setup lang="ts">
import { computed, watch } from 'vue'
import { stateLabel } from '@/domain/codes/describe'
import type { StateFilter } from '@/domain/codes/state'
import { GIVEN_DAYS } from '@/domain/reports/usage'
import { listLocation, useDiscountCodeStore } from '@/features/codes'
import { localize, useTranslator } from '@/i18n'
import { bdt } from '@/i18n/message'
import usage from '@/locales/en/usage'
import FigureRow, { type Figure } from '@/ui/components/FigureRow.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { getOverview } from '../api/usage'

const t = useTranslator(usage)
const store = useDiscountCodeStore()
const { data, error, reload } = useAsyncData((signal) => getOverview({ signal, quiet: true }))

useTabReturn(reload)
watch(() => store.writeCount, reload)

const figures = computed((): Figure[] => {
  const count = (label: string, state: StateFilter, value?: number): Figure => ({
    label,
    value: localize(value),
    to: listLocation({ state }),
  })
  return [
    count(t('overview.live'), 'active', data.value?.live),
    count(localize(stateLabel('expiring')), 'expiring', data.value?.expiring),
    count(localize(stateLabel('nearly_used_up')), 'nearly_used_up', data.value?.nearly_used_up),
    { label: t('overview.given', { days: GIVEN_DAYS }), value: data.value && localize(bdt(data.value.given)) },
  ]
})
</script>

<template>
  <p v-if="error" class="muted failed">
    {{ t('overview.loadFailed') }}
    <button type="button" class="link-button" @click="reload">{{ t('overview.reload') }}</button>
  </p>
  <FigureRow v-else class="overview-figures" :figures="figures" />
</template>

<style scoped>
.failed {
  align-self: center;
  text-align: center;
}

/* On a phone the first screen is for the codes. */
@media (max-width: 600px) {
  ul.overview-figures :deep(.figure) {
    align-content: center;
    min-height: 44px;
    padding: 0 var(--space-3);
    line-height: 1.3;
  }

  ul.overview-figures :deep(.value) {
    min-height: 1.3em;
  }

  ul.overview-figures :deep(.skeleton) {
    margin-top: var(--space-1);
  }
}
</style>
