<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { computed, useId } from 'vue'
import { useTranslator } from '@/i18n'
import ui from '@/locales/en/ui'
import { useElementLocale } from '../composables/useElementLocale'

const props = defineProps<{
  label: string
  hint?: string
  error?: string
  isOptional?: boolean
  isLocked?: boolean
  /** The control is a group of inputs, which a <label> cannot name. */
  isGroup?: boolean
}>()

useElementLocale()

const t = useTranslator(ui)
const id = useId()

/** What ties the control to its label, hint and error. */
const control = computed(() => ({
  id,
  'aria-required': !props.isOptional || undefined,
  'aria-invalid': props.error ? true : undefined,
  'aria-describedby': [props.error && `${id}-error`, props.hint && `${id}-hint`].filter(Boolean).join(' ') || undefined,
}))
</script>

<template>
  <div class="field">
    <div class="cluster">
      <component :is="isGroup ? 'span' : 'label'" :for="isGroup ? undefined : id" class="label">{{ label }}</component>
      <span v-if="isLocked" class="tag muted"><Lock />{{ t('ui.locked') }}</span>
      <span v-else-if="isOptional" class="tag muted">{{ t('ui.optional') }}</span>
    </div>
    <slot :control="control" />
    <div class="notes small">
      <p v-if="hint" :id="`${id}-hint`" class="muted" :class="{ replaced: error }">{{ hint }}</p>
      <p :id="`${id}-error`" class="error" aria-live="polite">{{ error }}</p>
    </div>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 6px;
}

/* A focused control brings its label and error into view with it. */
.field :deep(input) {
  scroll-margin-block: 64px;
}

.label {
  font-weight: 550;
}

.tag {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  font-size: 12px;
}

.tag .lucide {
  width: 12px;
  height: 12px;
}

/* The error takes the hint's place, and a line is held free for it, so that an error which appears on leaving a
   field does not move what is being clicked. */
.notes {
  display: flex;
  flex-direction: column;
  overflow-wrap: anywhere;
}

.error {
  min-height: 1.5em;
  color: var(--danger);
  font-weight: 500;
}

.error:not(:empty) {
  order: -1;
}

.replaced {
  visibility: hidden;
}
</style>
