<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ElButton, ElInput } from 'element-plus'
import { ref, useTemplateRef, watch } from 'vue'
import { LIMITS } from '@/domain/codes/fields'
import { MAX_FILE_BYTES, MEGABYTE } from '@/domain/import/table'
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import FormField from '@/ui/components/FormField.vue'

// A text box becomes slow well before the reader does.
const MOST_SHOWN = 100_000

const emit = defineEmits<{ choose: [source: File | string]; template: [] }>()
const pasted = defineModel<string>('pasted', { required: true })

const t = useTranslator(importScreen)
const input = useTemplateRef('input')
const isDraggedOver = ref(false)
const isPasteMissing = ref(false)
watch(pasted, () => (isPasteMissing.value = false))

function take(files?: FileList | null): void {
  isDraggedOver.value = false
  if (files?.[0]) emit('choose', files[0])
  if (input.value) input.value.value = ''
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? ''
  if (text.length <= MOST_SHOWN) return
  event.preventDefault()
  emit('choose', text)
}

function readPasted(): void {
  if (pasted.value.trim()) emit('choose', pasted.value)
  else isPasteMissing.value = true
}
</script>

<template>
  <div class="card padded sources">
    <div
      class="drop"
      :class="{ over: isDraggedOver }"
      @dragover.prevent="isDraggedOver = true"
      @dragleave="isDraggedOver = false"
      @drop.prevent="take($event.dataTransfer?.files)"
    >
      <FileUp />
      <h2>{{ t('import.drop') }}</h2>
      <p class="muted small">
        {{ t('import.limits', { rows: LIMITS.codesAtOnce, megabytes: MAX_FILE_BYTES / MEGABYTE }) }}
      </p>
      <ElButton type="primary" @click="input?.click()">{{ t('import.chooseFile') }}</ElButton>
      <input
        ref="input"
        type="file"
        accept=".csv,.tsv,.txt,.xlsx"
        :aria-label="t('import.file')"
        hidden
        @change="take(input?.files)"
      />
      <button type="button" class="link-button small" @click="emit('template')">
        {{ t('import.template') }}
      </button>
    </div>
    <div>
      <FormField
        v-slot="{ control }"
        :label="t('import.paste')"
        :hint="t('import.pasteHint')"
        :error="isPasteMissing ? t('import.pasteFirst') : undefined"
      >
        <ElInput
          v-bind="control"
          v-model="pasted"
          class="mono"
          type="textarea"
          :rows="7"
          wrap="off"
          spellcheck="false"
          :aria-required="undefined"
          @paste="onPaste"
        />
      </FormField>
      <ElButton @click="readPasted">{{ t('import.preview') }}</ElButton>
    </div>
  </div>
</template>

<style scoped>
.sources {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  gap: var(--space-5);
}

.drop {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: var(--space-2);
  padding: var(--space-6) var(--space-4);
  border: 1px dashed var(--control-border);
  border-radius: var(--radius-large);
  text-align: center;
}

.drop.over {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

.drop > .lucide {
  width: 24px;
  height: 24px;
  color: var(--text-muted);
}

.drop p {
  margin-bottom: var(--space-2);
}
</style>
