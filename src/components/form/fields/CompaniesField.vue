<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElInput } from 'element-plus'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useTermsFormContext } from '@/composables/useTermsForm'
import { splitCompanies, uniqueCompanies } from '@/domain/companies'
import type { CompanyId } from '@/domain/discountCode'
import { countOfCompanies } from '@/domain/format'
import { sameValue } from '@/domain/values'
import TermField from './TermField.vue'

const FOLDED_COUNT = 30

const form = useTermsFormContext()
const input = useTemplateRef('input')
const isUnfolded = ref(false)

// What is still in the box already counts as a company, so that saving or reloading never drops it.
const tags = ref<CompanyId[]>([...form.draft.companies])
const typed = ref('')
const companies = computed(() => uniqueCompanies([...tags.value, ...splitCompanies(typed.value)]))

watch(companies, (list) => form.set('companies', list), { flush: 'sync' })
watch(
  () => form.draft.companies,
  (list) => {
    if (sameValue(list, companies.value)) return
    tags.value = [...list]
    typed.value = ''
  },
)

const hint = computed(() =>
  companies.value.length === 0
    ? 'Leave empty to let any company redeem. Type or paste company IDs to restrict it.'
    : `Only ${companies.value.length === 1 ? 'this company' : `these ${countOfCompanies(companies.value.length)}`} can redeem this code.`,
)

function commit(): void {
  tags.value = companies.value
  typed.value = ''
}

function onInput(text: string): void {
  typed.value = text
  if (/[\s,;]/.test(text)) commit()
}

// A one-line box would join a pasted column into one word.
function onPaste(event: ClipboardEvent): void {
  const box = event.target as HTMLInputElement
  const pasted = event.clipboardData?.getData('text') ?? ''
  event.preventDefault()
  onInput(box.value.slice(0, box.selectionStart ?? 0) + pasted + box.value.slice(box.selectionEnd ?? 0))
}

function onEnter(event: Event | KeyboardEvent): void {
  // This Enter belongs to the keyboard that is composing a word, which ElInput has not passed on yet.
  if ('isComposing' in event && event.isComposing) return
  event.preventDefault()
  commit()
}

function keepOnly(kept: CompanyId[]): void {
  tags.value = kept
  input.value?.focus()
}
</script>

<template>
  <TermField v-slot="{ control }" field="companies" :hint="hint" is-optional>
    <ElInput
      ref="input"
      v-bind="control"
      :model-value="typed"
      spellcheck="false"
      @update:model-value="onInput"
      @paste="onPaste"
      @keydown.enter="onEnter"
      @blur="commit"
    />
    <ul v-if="tags.length > 0" class="tags cluster">
      <li v-for="company in isUnfolded ? tags : tags.slice(0, FOLDED_COUNT)" :key="company" class="tag mono">
        {{ company }}
        <button
          type="button"
          :disabled="control.disabled"
          class="icon-button"
          :aria-label="`Remove ${company}`"
          @click="keepOnly(tags.filter((tag) => tag !== company))"
        >
          <X />
        </button>
      </li>
      <li v-if="tags.length > FOLDED_COUNT">
        <button type="button" class="link-button small" @click="isUnfolded = !isUnfolded">
          {{ isUnfolded ? 'Show fewer' : `Show all ${tags.length}` }}
        </button>
      </li>
      <li v-if="tags.length > 2 && !control.disabled">
        <button type="button" class="link-button small" @click="keepOnly([])">Remove all</button>
      </li>
    </ul>
  </TermField>
</template>

<style scoped>
.tags {
  gap: 6px;
  padding: 2px 0 0;
  list-style: none;
}

.tag {
  display: flex;
  align-items: center;
  padding-left: var(--space-2);
  border-radius: var(--radius);
  background: var(--surface-muted);
  overflow-wrap: anywhere;
}

.tag .icon-button {
  width: 26px;
  height: 26px;
}
</style>
