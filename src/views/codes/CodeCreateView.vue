<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
import CodeLoadFailure from '@/components/codes/CodeLoadFailure.vue'
import DiscountCodeForm from '@/components/codes/form/DiscountCodeForm.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import SkeletonCard from '@/components/ui/SkeletonCard.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { CodeTerms } from '@/domain/codes/fields'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useToastStore } from '@/stores/shared/toasts'

const router = useRouter()
const store = useDiscountCodeStore()
const toasts = useToastStore()

// Duplicating: the code whose terms the form starts with.
const { from } = useRoute().query
const {
  data: copyOf,
  error,
  reload,
} = useAsyncData(async (signal) => (from ? store.fetchOne(String(from), { signal }) : undefined))

async function save(terms: CodeTerms): Promise<void> {
  await store.create(terms)
  toasts.show(`Discount code ${terms.discount_code} has been created.`)
}
</script>

<template>
  <PageHeader title="Create Discount Code" :back="listLocation(store.query)"
    ><template v-if="copyOf" #beside
      ><span class="muted"
        >with the terms of <span class="mono">{{ copyOf.discount_code }}</span></span
      ></template
    ></PageHeader
  >
  <!-- After saving, the list opens unfiltered, so that the new code is its first row. -->
  <DiscountCodeForm
    v-if="!from || copyOf"
    :copy-of="copyOf"
    :save="save"
    @saved="router.push(listLocation())"
    @cancel="router.push(listLocation(store.query))"
  />
  <CodeLoadFailure v-else-if="error" :error="error" @retry="reload" />
  <SkeletonCard v-else label="Loading the code" :lines="10" />
</template>
