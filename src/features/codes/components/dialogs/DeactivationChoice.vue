<script setup lang="ts">
import { computed } from 'vue'
import { DEACTIVATION_MODES, type DeactivationMode } from '@/domain/codes/discountCode'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeDialogs'
import RadioCards from '@/ui/components/RadioCards.vue'

const mode = defineModel<DeactivationMode>({ required: true })

const t = useTranslator(english)
const options = computed(() =>
  DEACTIVATION_MODES.map((value) => ({
    value,
    label: t(`deactivate.${value}`),
    description: t(`deactivate.${value}.effect`),
  })),
)
</script>

<template>
  <RadioCards v-model="mode" :label="t('deactivate.existing')" :options="options" is-stacked />
</template>
