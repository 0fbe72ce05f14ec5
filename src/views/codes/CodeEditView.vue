<script setup lang="ts">
import { useRouter } from 'vue-router'
import CodeLoadFailure from '@/components/codes/CodeLoadFailure.vue'
import DiscountCodeForm from '@/components/codes/form/DiscountCodeForm.vue'
import StateBadge from '@/components/codes/StateBadge.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import SkeletonCard from '@/components/ui/SkeletonCard.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { DeactivationMode } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useToastStore } from '@/stores/shared/toasts'

const props = defineProps<{ id: string }>()

const router = useRouter()
const store = useDiscountCodeStore()
const toasts = useToastStore()
const { data: code, error, reload } = useAsyncData((signal) => store.fetchOne(props.id, { signal }))

async function save(terms: CodeTerms, mode?: DeactivationMode): Promise<void> {
  if (code.value) await store.update(code.value, terms, mode)
}

function onSaved(): void {
  toasts.show('Discount code updated successfully')
  leave()
}

const leave = (): void => void router.push(listLocation(store.query))
</script>

<template>
  <PageHeader title="Edit Discount Code" :back="listLocation(store.query)">
    <template v-if="code" #beside>
      <span class="mono muted">{{ code.discount_code }}</span>
      <StateBadge :code="code" />
    </template>
  </PageHeader>
  <DiscountCodeForm
    v-if="code"
    :original="code"
    :save="save"
    @saved="onSaved"
    @cancel="leave"
    @rebase="code = $event"
  />
  <CodeLoadFailure v-else-if="error" :error="error" @retry="reload" />
  <SkeletonCard v-else label="Loading the code" :lines="10" />
</template>
