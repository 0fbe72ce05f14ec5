<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { companyLabel } from '@/domain/companies/companyLabel'
import type { Redemption } from '@/domain/orders/order'
import { localize, useTranslator } from '@/i18n'
import { messagesOf, tabularBdt } from '@/i18n/message'
import orders from '@/locales/en/orders'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { listRedemptions, voidRedemption } from '../../api/redemptions'
import CompanyLink from '../CompanyLink.vue'

const PAGE_SIZE = 5

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ voided: [] }>()

const t = useTranslator(orders)
const message = messagesOf(orders)
const backend = useBackendStore()
const toasts = useToastStore()
const page = ref(1)
const voiding = shallowRef<Redemption>()
const { data, error, reload } = useAsyncData(
  (signal) => listRedemptions({ code_id: props.code.id, page: page.value, page_size: PAGE_SIZE }, { signal }),
  () => [props.code, page.value],
)

const columns = computed(() => [
  { heading: t('redemptions.when') },
  { heading: t('redemptions.company') },
  { heading: t('redemptions.order') },
  { heading: t('redemptions.amount'), isNumeric: true },
  { heading: t('orders.discount'), isNumeric: true },
  { heading: t('redemptions.status'), isNumeric: true },
  ...(backend.can('void') ? [{ heading: t('redemptions.actions'), isActions: true }] : []),
])

/** A discount given from a company's page has no order to be named by. */
const namesOf = ({ order_id, company_id, company_name }: Redemption): Record<string, string> => ({
  order: order_id,
  company: companyLabel(company_id, company_name),
})

async function confirmVoid(redemption: Redemption): Promise<void> {
  await voidRedemption(redemption.id)
  toasts.show(message(redemption.order_id ? 'redemptions.voided' : 'redemptions.voidedGiven', namesOf(redemption)))
  emit('voided')
}
</script>

<template>
  <LoadedTable
    :label="t('redemptions.label')"
    :failure-title="t('redemptions.loadFailed')"
    :columns="columns"
    :items="data?.items"
    :error="error"
    :pages-label="t('redemptions.pages')"
    :page="page"
    :page-size="PAGE_SIZE"
    :total="data?.total"
    @change-page="page = $event"
    @retry="reload"
  >
    <template #default="{ item }">
      <td><InstantText :at="item.created_at" /></td>
      <td class="row-title"><CompanyLink :id="item.company_id" :name="item.company_name" /></td>
      <td v-if="item.order_id" class="mono">
        <RouterLink class="long-id" :to="{ path: '/orders', query: { order_id: item.order_id } }">{{
          item.order_id
        }}</RouterLink>
      </td>
      <td v-else class="muted">{{ t('redemptions.noOrder') }}</td>
      <td class="numeric">{{ localize(tabularBdt(item.amount)) }}</td>
      <td class="numeric">{{ localize(tabularBdt(item.discount_amount)) }}</td>
      <td class="numeric row-aside">
        <ToneBadge :tone="item.status === 'applied' ? 'success' : 'neutral'">{{
          t(`redemptions.status.${item.status}`)
        }}</ToneBadge>
      </td>
      <td v-if="backend.can('void')" class="row-actions">
        <button
          v-if="item.status !== 'voided'"
          type="button"
          class="link-button"
          :aria-label="t(item.order_id ? 'redemptions.voidNamed' : 'redemptions.voidGivenNamed', namesOf(item))"
          @click="voiding = item"
        >
          {{ t('redemptions.void') }}
        </button>
      </td>
    </template>
    <template #empty>
      <p class="padded muted">{{ t('redemptions.empty') }}</p>
    </template>
  </LoadedTable>
  <ConfirmDialog
    v-if="voiding"
    :title="t(voiding.order_id ? 'redemptions.voidTitle' : 'redemptions.voidGivenTitle', namesOf(voiding))"
    :confirm-label="t('redemptions.void')"
    :action="confirmVoid.bind(null, voiding)"
    @close="voiding = undefined"
  >
    {{ t('redemptions.voidWarning', namesOf(voiding)) }}
    <template v-if="voiding.order_id && code.combinable">{{ t('redemptions.voidsOthers') }}</template>
  </ConfirmDialog>
</template>
