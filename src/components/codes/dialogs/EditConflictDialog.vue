<script setup lang="ts">
import { ElButton } from 'element-plus'
import { reactive } from 'vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import RadioCards from '@/components/ui/RadioCards.vue'
import type { EditConflict } from '@/composables/codes/useEditConflict'
import type { TheirChange } from '@/domain/codes/merge'

const props = defineProps<{ conflict: EditConflict }>()
const emit = defineEmits<{ merge: [givenUp: TheirChange[]]; close: [] }>()

const winners = reactive<Record<string, string>>({})

const optionsFor = ({ mine, theirs }: TheirChange): { value: string; label: string; description?: string }[] => [
  { value: 'mine', label: 'Keep mine', description: mine },
  { value: 'theirs', label: 'Take theirs', description: theirs },
]

const merge = (): void =>
  emit(
    'merge',
    props.conflict.changes.filter(({ label }) => winners[label] === 'theirs'),
  )
</script>

<template>
  <ModalDialog title="This code changed while you were editing" :width="560" @close="emit('close')">
    <p>
      {{ conflict.latest.updated_by ?? 'Someone else' }} saved it first. Merging keeps their changes and yours, and
      saves nothing yet.
    </p>
    <section v-for="change in conflict.changes" :key="change.label" class="change">
      <h3>{{ change.label }}</h3>
      <p class="muted">Changed from {{ change.before }} to {{ change.theirs }}</p>
      <RadioCards
        v-if="change.mine"
        :model-value="winners[change.label] ?? 'mine'"
        :label="`${change.label} to keep`"
        :options="optionsFor(change)"
        is-stacked
        @update:model-value="winners[change.label] = $event"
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
