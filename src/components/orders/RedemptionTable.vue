<script setup lang="ts">
import { ReceiptText } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { listRedemptions, voidRedemption } from '@/api/orders/redemptions'
import ConfirmDialog from '@/components/ui/ConfirmDialog.vue'
import EmptyState from '@/components/ui/EmptyState.vue'
import InstantText from '@/components/ui/InstantText.vue'
import LoadedTable from '@/components/ui/LoadedTable.vue'
import PageNavigation from '@/components/ui/PageNavigation.vue'
import ToneBadge from '@/components/ui/ToneBadge.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Redemption } from '@/domain/orders/order'
import { localize, useTranslator } from '@/i18n'
import { bdt, messagesOf } from '@/i18n/message'
import orders from '@/locales/en/orders'
import { useBackendStore } from '@/stores/shared/backend'
import { useToastStore } from '@/stores/shared/toasts'

const PAGE_SIZE = 10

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
  ...(backend.can('void') ? [{ heading: t('redemptions.actions'), isNumeric: true }] : []),
])

async function confirmVoid({ id, order_id }: Redemption): Promise<void> {
  await voidRedemption(id)
  toasts.show(message('redemptions.voided', { order: order_id }))
  emit('voided')
}
</script>

<template>
  <div class="card">
    <LoadedTable
      :label="t('redemptions.label')"
      :failure-title="t('redemptions.loadFailed')"
      :columns="columns"
      :items="data?.items"
      :error="error"
      @retry="reload"
    >
      <template #default="{ item }">
        <td><InstantText :at="item.created_at" /></td>
        <td class="mono">{{ item.company_id }}</td>
        <td class="mono">{{ item.order_id }}</td>
        <td class="numeric">{{ localize(bdt(item.amount)) }}</td>
        <td class="numeric">{{ localize(bdt(item.discount_amount)) }}</td>
        <td class="numeric">
          <ToneBadge :tone="item.status === 'applied' ? 'success' : 'neutral'">{{
            t(`redemptions.status.${item.status}`)
          }}</ToneBadge>
        </td>
        <td v-if="backend.can('void')" class="numeric">
          <button
            v-if="item.status !== 'voided'"
            type="button"
            class="link-button"
            :aria-label="t('redemptions.voidNamed', { order: item.order_id })"
            @click="voiding = item"
          >
            {{ t('redemptions.void') }}
          </button>
        </td>
      </template>
      <template #empty>
        <EmptyState :icon="ReceiptText" :title="t('redemptions.empty')">{{ t('redemptions.emptyHint') }}</EmptyState>
      </template>
      <template #footer>
        <PageNavigation
          v-if="data"
          :label="t('redemptions.pages')"
          :page="page"
          :page-size="PAGE_SIZE"
          :total="data.total"
          @change="page = $event"
        />
      </template>
    </LoadedTable>
    <ConfirmDialog
      v-if="voiding"
      :title="t('redemptions.voidTitle', { order: voiding.order_id })"
      :confirm-label="t('redemptions.void')"
      :action="confirmVoid.bind(null, voiding)"
      @close="voiding = undefined"
    >
      {{ t('redemptions.voidWarning', { company: String(voiding.company_id) }) }}
    </ConfirmDialog>
  </div>
</template>
