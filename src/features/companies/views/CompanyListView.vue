<script setup lang="ts">
import { Building2, Gift, Upload } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref, useTemplateRef } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { LIMITS } from '@/domain/codes/fields'
import { companyLabel } from '@/domain/companies/companyLabel'
import { CompanyLink, companyLocation } from '@/features/orders'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import EmptyState from '@/ui/components/EmptyState.vue'
import FilterBar from '@/ui/components/FilterBar.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import NoMatch from '@/ui/components/NoMatch.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import SearchBox from '@/ui/components/SearchBox.vue'
import SelectInput from '@/ui/components/SelectInput.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useUrlFilter } from '@/ui/composables/useUrlFilter'
import { useBackendStore } from '@/ui/stores/backend'
import { listCompanies } from '../api/companies'
import GiveDiscountDialog from '../components/GiveDiscountDialog.vue'
import GuessingNotice from '../components/GuessingNotice.vue'

const t = useTranslator(english)
const router = useRouter()
const backend = useBackendStore()
const search = useTemplateRef('search')
const isGiving = ref(false)
const { filter, isFiltered, page, change, clear, goToPage } = useUrlFilter(['q', 'discount'])
const { data, error, reload } = useAsyncData(
  (signal) => listCompanies({ ...filter.value, page: page.value }, { signal }),
  () => JSON.stringify([filter.value, page.value]),
)
useTabReturn(reload)

const companies = computed(() => data.value?.items.map((company) => ({ ...company, id: company.company_id })))
const discountOptions = computed(() => [
  { value: '', label: t('companies.all') },
  { value: 'running', label: t('companies.withRunning') },
])
const columns = computed(() => [
  { heading: t('companies.company') },
  { heading: t('companies.running'), isNumeric: true },
  { heading: t('companies.orders'), isNumeric: true },
  { heading: t('companies.lastOrder'), isNumeric: true },
])
</script>

<template>
  <PageHeader :title="t('companies.title')">
    <template v-if="backend.can('change_codes')" #default>
      <ElButton @click="router.push('/companies/discounts/import')"><Upload />{{ t('companies.import') }}</ElButton>
      <ElButton type="primary" @click="isGiving = true"><Gift />{{ t('give.title') }}</ElButton>
    </template>
  </PageHeader>
  <GuessingNotice class="guessing" />
  <div class="card">
    <FilterBar class="filters" role="search" is-in-card>
      <SearchBox
        ref="search"
        :aria-label="t('companies.search')"
        :placeholder="t('companies.searchHint')"
        :value="filter.q"
        :maxlength="LIMITS.idLength"
        @search="change({ q: $event })"
      />
      <SelectInput
        :model-value="filter.discount ?? ''"
        :options="discountOptions"
        :aria-label="t('companies.byDiscount')"
        @update:model-value="change({ discount: $event })"
      />
    </FilterBar>
    <LoadedTable
      :label="t('companies.title')"
      :failure-title="t('companies.failed')"
      :columns="columns"
      :items="companies"
      :error="error"
      :pages-label="t('companies.pages')"
      :page="page"
      :total="data?.total"
      :is-lower-bound="data?.isExact === false"
      @change-page="goToPage"
      @retry="reload"
    >
      <template #default="{ item: { id, name, running_discounts, orders, last_order_date } }">
        <td class="row-title">
          <CompanyLink :id="id" :name="name" />
        </td>
        <td class="numeric">
          <RouterLink
            v-if="running_discounts > 0"
            :to="companyLocation(id)"
            :aria-label="t('companies.runningOf', { count: running_discounts, company: companyLabel(id, name) })"
            >{{ localize(running_discounts) }}</RouterLink
          >
          <span v-else class="muted">{{ localize(0) }}</span>
        </td>
        <td class="numeric">
          <RouterLink
            v-if="orders > 0"
            :to="{ path: '/orders', query: { company_id: id } }"
            :aria-label="t('companies.ordersOf', { count: orders, company: companyLabel(id, name) })"
            >{{ localize(orders) }}</RouterLink
          >
          <span v-else class="muted">{{ localize(0) }}</span>
        </td>
        <td class="numeric" :class="{ 'wide-only': !last_order_date }">
          {{ last_order_date && localize({ date: last_order_date }) }}
        </td>
      </template>
      <template #empty>
        <NoMatch
          v-if="isFiltered || data?.total"
          :title="t('companies.noMatch')"
          :total="data?.total ?? 0"
          @clear="(clear(), search?.focus())"
          @first-page="(goToPage(1), search?.focus())"
          >{{ t('companies.emptyHint') }}</NoMatch
        >
        <EmptyState v-else :icon="Building2" :title="t('companies.empty')">{{ t('companies.emptyHint') }}</EmptyState>
      </template>
    </LoadedTable>
  </div>
  <GiveDiscountDialog
    v-if="isGiving"
    asks-company
    @given="router.push(companyLocation($event))"
    @close="isGiving = false"
  />
</template>

<style scoped>
.guessing {
  margin-bottom: var(--space-4);
}

/* The search box. */
.filters > :first-child {
  flex-basis: 380px;
}

@media (max-width: 700px) {
  .filters > :first-child,
  .filters > :deep(.select) {
    flex-basis: 100%;
  }
}

/* A single digit is too small a target. */
.numeric a {
  display: inline-block;
  min-width: 24px;
  line-height: 24px;
}
</style>
