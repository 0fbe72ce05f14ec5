<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElInput } from 'element-plus'
import { computed, ref, useTemplateRef, watch } from 'vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { useTermsFormContext } from '@/composables/codes/useTermsForm'
import { splitCompanies, uniqueCompanies } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import { hasBengaliDigit, withoutInvisibleMarks } from '@/domain/shared/typedText'
import { sameValue } from '@/domain/shared/values'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import TermField from './TermField.vue'

const FOLDED_COUNT = 30

const t = useTranslator(english)
const form = useTermsFormContext()
const input = useTemplateRef('input')
const isUnfolded = ref(false)

// What is still in the box already counts as a company, so that saving or reloading never drops it.
const tags = ref<CompanyId[]>([...form.draft.companies])
const typed = ref('')
const companies = computed(() => {
  const added = splitCompanies(typed.value)
  // With nothing added, a stored list stays as it came.
  return added.length > 0 ? uniqueCompanies([...tags.value, ...added]) : tags.value
})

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
  companies.value.length === 0 ? t('companies.any') : t('companies.only', { count: companies.value.length }),
)

const isBengali = (company: CompanyId): boolean => hasBengaliDigit(String(company))

const digitWarning = computed(() => {
  const found = companies.value.filter(isBengali)
  if (found.length === 0) return undefined
  return t(found.length === 1 ? 'companies.bengaliId' : 'companies.bengaliIds', {
    found: found.length,
    id: String(found[0]),
  })
})

function commit(): void {
  tags.value = companies.value
  typed.value = ''
}

function onInput(text: string): void {
  typed.value = text
  if (/[\s,;]/.test(withoutInvisibleMarks(text))) commit()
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
  <TermField v-slot="{ control }" field="companies" :hint="hint">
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
      <li
        v-for="company in isUnfolded ? tags : tags.slice(0, FOLDED_COUNT)"
        :key="company"
        class="tag mono"
        :class="{ flagged: isBengali(company) }"
      >
        {{ company }}
        <button
          type="button"
          :disabled="control.disabled"
          class="icon-button"
          :aria-label="t('companies.remove', { id: String(company) })"
          @click="keepOnly(tags.filter((tag) => tag !== company))"
        >
          <X />
        </button>
      </li>
      <li v-if="tags.length > FOLDED_COUNT">
        <button type="button" class="link-button small" @click="isUnfolded = !isUnfolded">
          {{ isUnfolded ? t('companies.showFewer') : t('companies.showAll', { total: tags.length }) }}
        </button>
      </li>
      <li v-if="tags.length > 2 && !control.disabled">
        <button type="button" class="link-button small" @click="keepOnly([])">{{ t('companies.removeAll') }}</button>
      </li>
    </ul>
    <div class="digit-note small" aria-live="polite">
      <NoticeBox v-if="digitWarning" tone="warning">{{ digitWarning }}</NoticeBox>
    </div>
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

.tag.flagged {
  background: var(--warning-soft);
  box-shadow: inset 0 0 0 1px var(--warning);
}

/* It stays in the page so that a screen reader hears it fill, and takes no row of the field until then. */
.digit-note:empty {
  position: absolute;
}

.tag .icon-button {
  width: 26px;
  height: 26px;
}
</style>
