<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { ElButton, ElInput } from 'element-plus'
import { computed, nextTick, useTemplateRef } from 'vue'
import type { Draft } from '@/domain/codes/draft'
import { LIMITS, fieldLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import { useTermsFormContext } from '../../../composables/useTermsForm'
import TermField from '../fields/TermField.vue'
import FormSection from './FormSection.vue'

const t = useTranslator(english)
const form = useTermsFormContext()
const group = useTemplateRef('group')
const pairs = computed(() => form.draft.metadata)

const setPair = (index: number, pair: Draft['metadata'][number]): void =>
  form.set('metadata', pairs.value.with(index, pair))

/** Sets the pairs, then focuses the last match of the selector. */
async function change(next: Draft['metadata'], selector: string): Promise<void> {
  form.set('metadata', next)
  await nextTick()
  Array.from(group.value?.querySelectorAll<HTMLElement>(selector) ?? [])
    .at(-1)
    ?.focus()
}
</script>

<template>
  <FormSection :title="t('codeForm.otherSystems')">
    <TermField v-slot="{ control }" class="wide" field="metadata" :hint="t('hint.metadata')" is-group>
      <div
        ref="group"
        class="pairs"
        role="group"
        :aria-label="localize(fieldLabel('metadata'))"
        :aria-describedby="control['aria-describedby']"
      >
        <div v-for="([key, value], index) in pairs" :key="index" class="pair">
          <ElInput
            :model-value="key"
            class="key"
            :placeholder="t('pairs.key')"
            :aria-label="t('pairs.keyOf', { position: index + 1 })"
            :aria-invalid="control['aria-invalid']"
            :disabled="control.disabled"
            @update:model-value="setPair(index, [$event, value])"
          />
          <ElInput
            :model-value="value"
            :placeholder="t('pairs.value')"
            :aria-label="t('pairs.valueOf', { position: index + 1 })"
            :disabled="control.disabled"
            @update:model-value="setPair(index, [key, $event])"
          />
          <button
            type="button"
            class="icon-button"
            :aria-label="t('pairs.remove', { position: index + 1 })"
            :disabled="control.disabled"
            @click="change(pairs.toSpliced(index, 1), 'button')"
          >
            <X />
          </button>
        </div>
        <div>
          <ElButton
            :disabled="control.disabled || pairs.length >= LIMITS.metadataPairs"
            @click="change([...pairs, ['', '']], '.key input')"
            ><Plus />{{ t('pairs.add') }}</ElButton
          >
        </div>
      </div>
    </TermField>
  </FormSection>
</template>

<style scoped>
.pairs,
.pair {
  display: grid;
  gap: var(--space-2);
}

.pair {
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) auto;
  align-items: center;
}
</style>
