<script setup lang="ts">
import { useField } from 'vee-validate'
import { computed, watch } from 'vue'
import { EXPIRING_DAYS } from '@/domain/codes/state'
import { EVENT_TYPES, type EventType } from '@/domain/webhooks/events'
import { localize, useTranslator } from '@/i18n'
import { unpackMessage } from '@/i18n/message'
import english from '@/locales/en/webhooks'
import FormField from '@/ui/components/FormField.vue'

const t = useTranslator(english)
const {
  value: chosen,
  errorMessage,
  setErrors,
} = useField<EventType[]>('events', undefined, { validateOnValueUpdate: false })
watch(chosen, () => setErrors([]))
const error = computed(() => errorMessage.value && localize(unpackMessage(errorMessage.value)))
const hasAll = computed(() => chosen.value.length === EVENT_TYPES.length)
</script>

<template>
  <FormField v-slot="{ control }" :label="t('webhooks.events')" :error="error" is-group>
    <div role="group" class="events" :aria-label="t('webhooks.events')" :aria-describedby="control['aria-describedby']">
      <label class="check all">
        <input
          type="checkbox"
          :checked="hasAll"
          :indeterminate="chosen.length > 0 && !hasAll"
          :aria-invalid="control['aria-invalid']"
          @change="chosen = hasAll ? [] : [...EVENT_TYPES]"
        />
        {{ t('webhooks.allEvents') }}
      </label>
      <label v-for="type in EVENT_TYPES" :key="type" class="check">
        <input v-model="chosen" type="checkbox" :value="type" />
        <span class="words">
          <span class="mono">{{ type }}</span>
          {{ ' ' }}
          <span class="muted small">{{ t(`webhookEvent.${type}`, { days: EXPIRING_DAYS }) }}</span>
        </span>
      </label>
    </div>
  </FormField>
</template>

<style scoped>
.events {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  align-items: start;
  gap: var(--space-2) var(--space-4);
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.all {
  grid-column: 1 / -1;
  padding-bottom: var(--space-2);
  border-bottom: 1px solid var(--border);
}

.words {
  display: grid;
}
</style>
