<script setup lang="ts">
import RadioCards from '@/components/ui/RadioCards.vue'
import type { DeactivationMode } from '@/domain/codes/discountCode'

const OPTIONS: { value: DeactivationMode; label: string; description: string }[] = [
  {
    value: 'future_only',
    label: 'Deactivate future use only',
    description: 'Companies keep the discounts that they already have.',
  },
  {
    value: 'cancel_existing',
    label: 'Deactivate and cancel existing',
    description: 'Running discounts end now. Reactivating does not bring them back.',
  },
]

const mode = defineModel<DeactivationMode>({ required: true })
</script>

<template>
  <RadioCards v-model="mode" label="Existing discounts" :options="OPTIONS" is-stacked />
</template>
