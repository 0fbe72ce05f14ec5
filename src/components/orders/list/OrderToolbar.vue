<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, useTemplateRef } from 'vue'
import SearchBox from '@/components/ui/SearchBox.vue'
import SelectInput from '@/components/ui/SelectInput.vue'
import { LIMITS } from '@/domain/codes/fields'
import { ORDER_STATUSES } from '@/domain/orders/order'
import { LINKED_FILTERS, type OrderListFilter } from '@/domain/orders/orderListFilter'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import DateFilter from './DateFilter.vue'

const props = defineProps<{ filter: OrderListFilter; /** The code that `code_id` stands for. */ code?: string }>()
const emit = defineEmits<{ change: [patch: OrderListFilter] }>()

const t = useTranslator(english)
const search = useTemplateRef('search')

const statuses = computed(() => [
  { value: '', label: t('orderList.allStatuses') },
  ...ORDER_STATUSES.map((value) => ({ value, label: t(`orderStatus.${value}`) })),
])
const chips = computed(() =>
  LINKED_FILTERS.flatMap((name) => {
    const value = props.filter[name]
    if (!value) return []
    return { name, text: t(`orderFilter.${name}`, { value: name === 'code_id' ? (props.code ?? `#${value}`) : value }) }
  }),
)

const focus = (): void => search.value?.focus()

function remove(name: keyof OrderListFilter): void {
  emit('change', { [name]: '' })
  focus()
}

defineExpose({ focus })
</script>

<template>
  <div class="filters cluster" role="search">
    <SearchBox
      ref="search"
      :label="t('orderList.search')"
      :value="filter.q"
      :maxlength="LIMITS.idLength"
      @search="emit('change', { q: $event })"
    />
    <DateFilter
      v-for="end in ['from', 'to'] as const"
      :key="end"
      :label="t(`orderList.${end}`)"
      :calendar-label="t(`orderList.calendar.${end}`)"
      :date="filter[end]"
      @change="emit('change', { [end]: $event })"
    />
    <SelectInput
      :model-value="filter.status ?? ''"
      :options="statuses"
      :aria-label="t('orderList.byStatus')"
      @update:model-value="emit('change', { status: $event })"
    />
    <div v-if="chips.length > 0" class="cluster chips">
      <ElButton
        v-for="{ name, text } in chips"
        :key="name"
        :aria-label="t('orderList.removeFilter', { filter: text })"
        @click="remove(name)"
        ><span class="chip">{{ text }}</span
        ><X
      /></ElButton>
    </div>
  </div>
</template>

<style scoped>
.filters {
  gap: var(--space-2) var(--space-3);
  padding: var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--border);
}

.chips {
  flex-basis: 100%;
}

.chip {
  max-width: min(50vw, 400px);
  overflow: hidden;
  line-height: 1.5;
  text-overflow: ellipsis;
}
</style>
