<script setup lang="ts">
import { ElInput } from 'element-plus'
import { ref, useId, watch } from 'vue'
import { FIELD_LABELS } from '@/domain/codes/discountCode'
import type { TermField } from '@/domain/codes/fields'
import type { PreviewRow } from '@/domain/import/session'
import { localize } from '@/i18n'

const props = defineProps<{ row: PreviewRow; field: TermField }>()
const emit = defineEmits<{ fix: [text: string] }>()

const id = useId()
const text = ref('')
watch(
  () => props.row.typed[props.field],
  (typed) => (text.value = typed ?? ''),
  { immediate: true },
)
</script>

<template>
  <div class="fix">
    <label :for="id" class="small"
      >{{ FIELD_LABELS[field] }}<span class="visually-hidden"> in row {{ row.number }}</span></label
    >
    <ElInput
      :id="id"
      v-model="text"
      :aria-invalid="!!row.problems[field]"
      :aria-describedby="`${id}-problem`"
      @change="emit('fix', text)"
    />
    <p :id="`${id}-problem`" class="small" :class="row.problems[field] ? 'problem' : 'muted'" aria-live="polite">
      {{ localize(row.problems[field]) ?? 'Corrected' }}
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
