<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus'
import { randomCode } from '@/domain/codes/randomCode'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import TermField from './TermField.vue'

const t = useTranslator(english)
const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" field="discount_code" :hint="t('hint.code')">
    <div class="row">
      <ElInput
        v-bind="control"
        class="mono"
        :model-value="form.draft.discount_code"
        autocapitalize="characters"
        spellcheck="false"
        @update:model-value="form.set('discount_code', $event)"
      />
      <ElButton v-if="!control.disabled" @click="form.set('discount_code', randomCode())">{{
        t('codeForm.generate')
      }}</ElButton>
    </div>
  </TermField>
</template>

<style scoped>
.row {
  display: flex;
  gap: var(--space-2);
}
</style>
