<script setup lang="ts">
import { fieldLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import bulk from '@/locales/en/bulk'
import DateInput from '@/ui/components/DateInput.vue'
import FormField from '@/ui/components/FormField.vue'
import { useBackendStore } from '@/ui/stores/backend'

defineProps<{ error?: string }>()

/** The typed date, or null for no expiry. */
const typed = defineModel<string | null>({ required: true })

const t = useTranslator(bulk)
const backend = useBackendStore()
</script>

<template>
  <div>
    <FormField
      v-slot="{ control }"
      :label="localize(fieldLabel('expiration_date'))"
      :hint="t('bulk.expiryHint', { timeZone: backend.timeZone })"
      :error="error"
    >
      <DateInput
        v-bind="control"
        :model-value="typed ?? ''"
        :disabled="typed === null"
        :earliest="backend.today"
        :calendar-label="t('bulk.pickLastDay')"
        @update:model-value="typed = $event"
      />
    </FormField>
    <label class="check"
      ><input type="checkbox" :checked="typed === null" @change="typed = typed === null ? '' : null" />{{
        t('bulk.neverExpire')
      }}</label
    >
  </div>
</template>
