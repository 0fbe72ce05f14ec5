<script setup lang="ts">
import { useRouter } from 'vue-router'
import DiscountCodeForm from '@/components/form/DiscountCodeForm.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { listLocation } from '@/composables/useListQuery'
import type { CodeTerms } from '@/domain/discountCode'
import { useDiscountCodeStore } from '@/stores/discountCodes'
import { useToastStore } from '@/stores/toasts'

const router = useRouter()
const store = useDiscountCodeStore()
const toasts = useToastStore()

async function save(terms: CodeTerms): Promise<void> {
  await store.create(terms)
  toasts.show(`Discount code ${terms.discount_code} has been created.`)
}
</script>

<template>
  <PageHeader title="Create Discount Code" :back="listLocation(store.query)" />
  <!-- After saving, the list opens unfiltered, so that the new code is its first row. -->
  <DiscountCodeForm
    :save="save"
    @saved="router.push(listLocation())"
    @cancel="router.push(listLocation(store.query))"
  />
</template>
