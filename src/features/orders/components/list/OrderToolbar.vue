<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, useTemplateRef } from 'vue'
import { LIMITS } from '@/domain/codes/fields'
import { companyLabel } from '@/domain/companies/companyLabel'
import { ORDER_STATUSES } from '@/domain/orders/order'
import { LINKED_FILTERS, REPORTED_AS, type OrderListFilter } from '@/domain/orders/orderListFilter'
import { useCompanyNames } from '@/features/codes'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import DateFilters from '@/ui/components/DateFilters.vue'
import FilterBar from '@/ui/components/FilterBar.vue'
import FilterSelect from '@/ui/components/FilterSelect.vue'
import FormField from '@/ui/components/FormField.vue'
import SearchBox from '@/ui/components/SearchBox.vue'

const props = defineProps<{ filter: OrderListFilter; /** The code that `code_id` stands for. */ code?: string }>()
const emit = defineEmits<{ change: [patch: OrderListFilter] }>()

const t = useTranslator(english)
const search = useTemplateRef('search')
const { nameOf } = useCompanyNames(() => [props.filter.company_id ?? ''])

const statuses = computed(() => [
  { value: '', label: t('orderList.allStatuses') },
  ...ORDER_STATUSES.map((value) => ({ value, label: t(`orderStatus.${value}`) })),
])
const chips = computed(() =>
  LINKED_FILTERS.flatMap((name) => {
    const value = props.filter[name]
    if (!value) return []
    if (name === 'in_report')
      return { name, text: t(`orderFilter.${REPORTED_AS.find((known) => known === value) ?? 'given'}`) }
    if (name === 'company_id')
      return { name, text: t('orderFilter.company_id', { value: companyLabel(value, nameOf(value)) }) }
    if (name === 'without') return { name, text: t(value === 'plan' ? 'orderFilter.noPlan' : 'orderFilter.noBatch') }
    return { name, text: t(`orderFilter.${name}`, { value: name === 'code_id' ? (props.code ?? `#${value}`) : value }) }
  }),
)

const focus = (): void => search.value?.focus()

function remove(name: keyof OrderListFilter): void {
  emit('change', { [name]: undefined })
  focus()
}

defineExpose({ focus })
</script>

<template>
  <div role="search">
    <FilterBar>
      <FormField v-slot="{ control }" :label="t('orderList.search')">
        <SearchBox
          :id="control.id"
          ref="search"
          :value="filter.q"
          :placeholder="t('orderList.searchHint')"
          :maxlength="LIMITS.idLength"
          @search="emit('change', { q: $event })"
        />
      </FormField>
      <FilterSelect
        :label="t('orderList.status')"
        :options="statuses"
        :model-value="filter.status ?? ''"
        @update:model-value="emit('change', { status: $event })"
      />
      <DateFilters :range="filter" @change="emit('change', $event)" />
    </FilterBar>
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
.chips {
  margin-bottom: var(--space-4);
}

.chip {
  max-width: min(50vw, 400px);
  overflow: hidden;
  line-height: 1.5;
  text-overflow: ellipsis;
}
</style>
