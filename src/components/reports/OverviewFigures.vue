<script setup lang="ts">
import { computed, watch } from 'vue'
import { getOverview } from '@/api/reports/usage'
import FigureRow, { type Figure } from '@/components/ui/FigureRow.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { useTabReturn } from '@/composables/shared/useTabReturn'
import { STATE_FILTER_LABELS, type StateFilter } from '@/domain/codes/state'
import { GIVEN_DAYS } from '@/domain/reports/usage'
import { formatBdt, formatCount } from '@/domain/shared/money'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'

const store = useDiscountCodeStore()
const { data, error, reload } = useAsyncData((signal) => getOverview({ signal, quiet: true }))

useTabReturn(reload)
watch(() => store.writes, reload)

const figures = computed((): Figure[] => {
  const count = (label: string, state: StateFilter, value?: number): Figure => ({
    label,
    value: value === undefined ? undefined : formatCount(value),
    to: listLocation({ state }),
  })
  return [
    count('Live codes', 'active', data.value?.live),
    count(STATE_FILTER_LABELS.expiring, 'expiring', data.value?.expiring),
    count(STATE_FILTER_LABELS.nearly_used_up, 'nearly_used_up', data.value?.nearly_used_up),
    { label: `Given in ${GIVEN_DAYS} days`, value: data.value && formatBdt(data.value.given) },
  ]
})
</script>

<template>
  <p v-if="error" class="muted failed">
    The overview could not be loaded.
    <button type="button" class="link-button" @click="reload">Load it again</button>
  </p>
  <FigureRow v-else :figures="figures" />
</template>

<style scoped>
.failed {
  align-self: center;
  text-align: center;
}
</style>
