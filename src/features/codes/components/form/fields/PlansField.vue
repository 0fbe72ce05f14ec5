<script setup lang="ts">
import { computed } from 'vue'
import { withoutInvisibleMarks } from '@/domain/shared/typedText'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useSuggestions } from '@/ui/composables/useSuggestions'
import { searchPlans } from '../../../api/plans'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import IdListInput from './IdListInput.vue'
import TermField from './TermField.vue'

// Not a space, which billing systems allow in a plan's id.
const SEPARATOR = /[,;\t\r\n]/

const t = useTranslator(english)
const form = useTermsFormContext()
const suggestions = useSuggestions(searchPlans)
const count = computed(() => form.draft.plans.length)

function add(listed: readonly string[], text: string): string[] {
  const added = withoutInvisibleMarks(text)
    .split(SEPARATOR)
    .map((plan) => plan.trim())
  return [...new Set([...listed, ...added.filter(Boolean)])]
}
</script>

<template>
  <TermField v-slot="{ control }" field="plans" :hint="count === 0 ? t('plans.any') : t('plans.only', { count })">
    <IdListInput
      v-bind="control"
      :ids="form.draft.plans"
      :is-complete="(text) => SEPARATOR.test(text)"
      :add="add"
      :suggestions="suggestions"
      opens-empty
      @change="form.set('plans', $event)"
    />
  </TermField>
</template>
