<script setup lang="ts">
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import { describeOffer } from '@/domain/companies/describe'
import { StateBadge } from '@/features/codes'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/companies'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { listReservedCodes } from '../api/companies'

const PAGE_SIZE = 5

const props = defineProps<{ companyId: string; revision: number }>()

const t = useTranslator(english)
const page = ref(1)
const { data, error, reload } = useAsyncData(
  (signal) => listReservedCodes({ company_id: props.companyId, page: page.value, page_size: PAGE_SIZE }, { signal }),
  () => [props.revision, page.value],
)

const columns = computed(() => [
  { heading: t('company.code') },
  { heading: t('company.codeName') },
  { heading: t('company.discount') },
  { heading: t('company.state'), isNumeric: true },
])
</script>

<template>
  <TitledSection :title="t('company.reserved')">
    <LoadedTable
      :label="t('company.reserved')"
      :failure-title="t('company.reservedFailed')"
      :columns="columns"
      :items="data?.items"
      :error="error"
      :pages-label="t('company.reservedPages')"
      :page="page"
      :page-size="PAGE_SIZE"
      :total="data?.total"
      hides-single-page
      @change-page="page = $event"
      @retry="reload"
    >
      <template #default="{ item: code }">
        <td class="row-title">
          <RouterLink class="mono long-id" :to="`/discount-codes/${code.id}`">{{ code.discount_code }}</RouterLink>
        </td>
        <td>
          <span class="long-id">{{ code.name }}</span>
        </td>
        <td>{{ localize(describeOffer(code)) }}</td>
        <td class="numeric row-aside"><StateBadge :code="code" /></td>
      </template>
      <template #empty
        ><p class="padded muted">{{ t('company.noneReserved') }}</p></template
      >
    </LoadedTable>
  </TitledSection>
</template>
