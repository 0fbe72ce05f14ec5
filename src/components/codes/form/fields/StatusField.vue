<script setup lang="ts">
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { choiceLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import TermField from './TermField.vue'

const t = useTranslator(english)
// A native checkbox: ElSwitch cancels the click on its own, which then reports the wrong `checked`.
const form = useTermsFormContext()
</script>

<template>
  <TermField v-slot="{ control }" field="status" :hint="t('hint.status')">
    <div class="cluster status">
      <input
        v-bind="control"
        type="checkbox"
        role="switch"
        :aria-required="undefined"
        :checked="form.draft.status === 'Active'"
        @change="form.set('status', form.draft.status === 'Active' ? 'Inactive' : 'Active')"
      />
      <span>{{ localize(choiceLabel(form.draft.status)) }}</span>
    </div>
  </TermField>
</template>

<style scoped>
.status {
  min-height: var(--control-height);
}

input {
  width: 42px;
  height: 24px;
  margin: 0;
  border-radius: 12px;
  background: radial-gradient(circle, #fff 8.5px, transparent 9.5px) left / 24px no-repeat var(--control-border);
  transition: background 0.15s;
  appearance: none;
  cursor: pointer;
}

input:checked {
  background-color: var(--accent);
  background-position: right;
}

@media (forced-colors: active) {
  input {
    appearance: auto;
  }
}
</style>
