<script setup lang="ts">
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import type { CodeId } from '@/domain/codes/discountCode'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/refusalScreens'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { listRefusals } from '../../api/refusals'
import CompanyLink from '../CompanyLink.vue'

const PAGE_SIZE = 10

// The refused attempts of one company, each with its code, or those of one code, each with its company.
const props = defineProps<{
  companyId?: string
  codeId?: CodeId
  /** A change loads them again. */ revision: unknown
}>()

const t = useTranslator(english)
const page = ref(1)
const { data, error, reload } = useAsyncData(
  (signal) =>
    listRefusals(
      { company_id: props.companyId, code_id: props.codeId, page: page.value, page_size: PAGE_SIZE },
      { signal },
    ),
  () => [props.revision, page.value],
)

const rows = computed(() => data.value?.items.map((row, index) => ({ ...row, id: index })))
const columns = computed(() => [
  { heading: t(props.companyId ? 'refused.codeAndReason' : 'refused.companyAndReason') },
  { heading: t('refused.last') },
  { heading: t('refused.count'), isNumeric: true },
])
</script>

<template>
  <LoadedTable
    :label="t('refused.title')"
    :failure-title="t('refused.failed')"
    :columns="columns"
    :items="rows"
    :error="error"
    :pages-label="t('refused.pages')"
    :page="page"
    :page-size="PAGE_SIZE"
    :total="data?.total"
    hides-single-page
    @change-page="page = $event"
    @retry="reload"
  >
    <template #default="{ item }">
      <td class="wrap what row-title">
        <template v-if="!companyId">
          <CompanyLink v-if="item.company_id !== null" :id="item.company_id" :name="item.company_name" />
          <p v-else>{{ t('refused.otherCompanies') }}</p>
        </template>
        <p v-else-if="item.discount_code === null">{{ t('refused.otherCodes') }}</p>
        <p v-else class="mono">
          <RouterLink v-if="item.code_id" :to="`/discount-codes/${item.code_id}`">{{ item.discount_code }}</RouterLink>
          <bdi v-else>{{ item.discount_code }}</bdi>
        </p>
        {{ ' ' }}
        <p class="muted">{{ t(`refusedFor.${item.reason}`) }}</p>
      </td>
      <td><InstantText :at="item.last_at" /></td>
      <td class="numeric">{{ localize(item.count) }}</td>
    </template>
    <template #empty
      ><p class="padded muted">{{ t('refused.none') }}</p></template
    >
  </LoadedTable>
</template>

<style scoped>
.what {
  min-width: 130px;
}

.muted {
  font-weight: 400;
}
</style>
