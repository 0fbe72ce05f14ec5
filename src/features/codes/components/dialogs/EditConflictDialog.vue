<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, reactive } from 'vue'
import { describeActor } from '@/domain/access/describe'
import { isContested, type TheirChange } from '@/domain/codes/merge'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeDialogs'
import common from '@/locales/en/common'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import RadioCards from '@/ui/components/RadioCards.vue'
import type { EditConflict } from '../../composables/useEditConflict'

const props = defineProps<{ conflict: EditConflict }>()
const emit = defineEmits<{ merge: [givenUp: TheirChange[]]; close: [] }>()

const t = useTranslator(english, common)
const author = computed(() => {
  const stored = props.conflict.latest.updated_by
  return stored ? describeActor(stored) : t('conflict.someone')
})
const winners = reactive<Record<string, string>>({})

const optionsFor = ({ mine, theirs }: TheirChange): { value: string; label: string; description?: string }[] => [
  { value: 'mine', label: t('conflict.mine'), description: localize(mine) },
  { value: 'theirs', label: t('conflict.theirs'), description: localize(theirs) },
]

const merge = (): void =>
  emit(
    'merge',
    props.conflict.changes.filter(({ label }) => winners[label.key] === 'theirs'),
  )
</script>

<template>
  <ModalDialog :title="t('conflict.title')" :width="560" @close="emit('close')">
    <p>
      {{ t('conflict.savedFirst', { name: author }) }}
    </p>
    <section v-for="change in conflict.changes" :key="change.label.key" class="change">
      <h3>{{ localize(change.label) }}</h3>
      <p class="muted">{{ t('conflict.changed', { before: change.before, after: change.theirs }) }}</p>
      <RadioCards
        v-if="isContested(change)"
        :model-value="winners[change.label.key] ?? 'mine'"
        :label="t('conflict.toKeep', { label: change.label })"
        :options="optionsFor(change)"
        is-stacked
        @update:model-value="winners[change.label.key] = $event"
      />
    </section>
    <template #actions>
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" @click="merge">{{ t('conflict.merge') }}</ElButton>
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
