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
import { choiceLabel } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Redemption } from '@/domain/orders/renewal'
import { formatBdt } from '@/domain/shared/money'
import { useBackendStore } from '@/stores/shared/backend'
import { useToastStore } from '@/stores/shared/toasts'

const PAGE_SIZE = 10

const props = defineProps<{ code: DiscountCode }>()
const emit = defineEmits<{ voided: [] }>()

const backend = useBackendStore()
const toasts = useToastStore()
const page = ref(1)
const voiding = shallowRef<Redemption>()
const { data, error, reload } = useAsyncData(
  (signal) => listRedemptions({ code_id: props.code.id, page: page.value, page_size: PAGE_SIZE }, { signal }),
  () => [props.code, page.value],
)

const columns = computed(() => [
  ...['When', 'Company', 'Order'].map((heading) => ({ heading })),
  ...['Amount', 'Discount', 'Status', ...(backend.can('void') ? ['Actions'] : [])].map((heading) => ({
    heading,
    isNumeric: true,
  })),
])

async function confirmVoid({ id, order_id }: Redemption): Promise<void> {
  await voidRedemption(id)
  toasts.show(`Order ${order_id} has been voided.`)
  emit('voided')
}
</script>

<template>
  <div class="card">
    <LoadedTable subject="Redemptions" :columns="columns" :items="data?.items" :error="error" @retry="reload">
      <template #default="{ item }">
        <td><InstantText :at="item.created_at" /></td>
        <td class="mono">{{ item.company_id }}</td>
        <td class="mono">{{ item.order_id }}</td>
        <td class="numeric">{{ formatBdt(item.amount) }}</td>
        <td class="numeric">{{ formatBdt(item.discount_amount) }}</td>
        <td class="numeric">
          <ToneBadge :tone="item.status === 'applied' ? 'success' : 'neutral'">{{
            choiceLabel(item.status)
          }}</ToneBadge>
        </td>
        <td v-if="backend.can('void')" class="numeric">
          <button
            v-if="item.status !== 'voided'"
            type="button"
            class="link-button"
            :aria-label="`Void ${item.order_id}`"
            @click="voiding = item"
          >
            Void
          </button>
        </td>
      </template>
      <template #empty>
        <EmptyState :icon="ReceiptText" title="No redemptions yet"
          >They will be listed here as companies use the code.</EmptyState
        >
      </template>
      <template #footer>
        <PageNavigation
          v-if="data"
          label="Pages of redemptions"
          :page="page"
          :page-size="PAGE_SIZE"
          :total="data.total"
          @change="page = $event"
        />
      </template>
    </LoadedTable>
    <ConfirmDialog
      v-if="voiding"
      :title="`Void order ${voiding.order_id}?`"
      confirm-label="Void"
      :action="confirmVoid.bind(null, voiding)"
      @close="voiding = undefined"
    >
      {{ voiding.company_id }} gets this use back, and its renewals get no more discount. No money is refunded from
      here. This cannot be undone.
    </ConfirmDialog>
  </div>
</template>
