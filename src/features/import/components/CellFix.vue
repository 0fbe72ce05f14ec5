<script setup lang="ts">
import { ElInput } from 'element-plus'
import { ref, useId, watch } from 'vue'
import type { SheetField } from '@/domain/import/layout'
import { rowNumber } from '@/domain/import/messages'
import type { PreviewRow } from '@/domain/import/SheetSession'
import { localize, useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'

const props = defineProps<{ row: PreviewRow; field: SheetField; isCorrected: boolean }>()
const emit = defineEmits<{ fix: [text: string] }>()

const t = useTranslator(importScreen)
const id = useId()
const text = ref('')
watch(
  () => props.row.typed[props.field.name],
  (typed) => (text.value = typed ?? ''),
  { immediate: true },
)
</script>

<template>
  <div class="fix">
    <label :for="id" class="small">{{ localize(field.label) }}</label>
    <ElInput
      :id="id"
      v-model="text"
      :aria-label="t('import.cell', { field: field.label, row: rowNumber(row.number) })"
      :aria-invalid="!!row.problems[field.name]"
      :aria-describedby="`${id}-problem`"
      @change="emit('fix', text)"
    />
    <p :id="`${id}-problem`" class="small" :class="row.problems[field.name] ? 'problem' : 'muted'" aria-live="polite">
      {{ localize(row.problems[field.name]) ?? (isCorrected ? t('import.corrected') : '') }}
    </p>
  </div>
</template>

<style scoped>
.fix {
  display: grid;
  grid-template-columns: 170px 220px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-1) var(--space-3);
}

.problem {
  color: var(--danger);
}

@media (max-width: 860px) {
  .fix {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
