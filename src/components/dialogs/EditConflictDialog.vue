<script setup lang="ts">
import { ElButton } from 'element-plus'
import { reactive } from 'vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import RadioCards from '@/components/ui/RadioCards.vue'
import type { EditConflict } from '@/composables/useEditConflict'
import { FIELD_LABELS, type TermField } from '@/domain/discountCode'
import { formatTerm } from '@/domain/format'

const props = defineProps<{ conflict: EditConflict }>()
const emit = defineEmits<{ merge: [givenUp: TermField[]]; close: [] }>()

const winners = reactive<Partial<Record<TermField, string>>>({})

const optionsFor = (field: TermField): { value: string; label: string; description: string }[] => [
  { value: 'mine', label: 'Keep mine', description: formatTerm(field, props.conflict.mine[field]) },
  { value: 'theirs', label: 'Take theirs', description: formatTerm(field, props.conflict.latest[field]) },
]

const merge = (): void =>
  emit(
    'merge',
    (Object.keys(winners) as TermField[]).filter((field) => winners[field] === 'theirs'),
  )
</script>

<template>
  <ModalDialog title="This code changed while you were editing" :width="560" @close="emit('close')">
    <p>
      {{ conflict.latest.updated_by }} saved it first. Merging keeps their changes and yours, and saves nothing yet.
    </p>
    <section v-for="{ field, isContested } in conflict.changes" :key="field" class="change">
      <h3>{{ FIELD_LABELS[field] }}</h3>
      <p class="muted">
        Changed from {{ formatTerm(field, conflict.loaded[field]) }} to {{ formatTerm(field, conflict.latest[field]) }}
      </p>
      <RadioCards
        v-if="isContested"
        :model-value="winners[field] ?? 'mine'"
        :label="`${FIELD_LABELS[field]} to keep`"
        :options="optionsFor(field)"
        is-stacked
        @update:model-value="winners[field] = $event"
      />
    </section>
    <template #actions>
      <ElButton @click="emit('close')">Cancel</ElButton>
      <ElButton type="primary" @click="merge">Merge</ElButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.change {
  display: grid;
  gap: var(--space-1);
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
