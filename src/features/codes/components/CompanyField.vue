<script setup lang="ts">
import { useFieldValue } from 'vee-validate'
import { computed } from 'vue'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/suggestions'
import InputField from '@/ui/components/InputField.vue'
import { useCompanyNames } from '../composables/useCompanyNames'

// One company's id, in the nearest `useForm`. The hint under it gives the company's name, or says that it is unknown.
defineProps<{ label: string }>()

const t = useTranslator(english)
const typed = useFieldValue<string>('company_id')
const { suggestions, nameOf, isUnknown } = useCompanyNames((isSearching) => (isSearching ? [] : [typed.value ?? '']))

const isMarked = computed(() => suggestions?.state === 'closed' && isUnknown(typed.value ?? ''))
const hint = computed(() => {
  if (!suggestions) return undefined
  return isMarked.value ? t('companyIds.unknownCompany') : (nameOf(typed.value ?? '') ?? t('companyIds.nameOrId'))
})
</script>

<template>
  <InputField name="company_id" :label="label" :hint="hint" :suggestions="suggestions" :class="{ marked: isMarked }" />
</template>

<style scoped>
.marked :deep(.notes .muted) {
  color: var(--warning);
  font-weight: 600;
}
</style>
