<script setup lang="ts" generic="Id extends string | number">
import { X } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { findNamed, type Suggestion } from '@/domain/shared/suggestions'
import { sameValue } from '@/domain/shared/values'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import ComboBox from '@/ui/components/ComboBox.vue'
import type { Suggestions } from '@/ui/composables/useSuggestions'

const FOLDED_COUNT = 30

defineOptions({ inheritAttrs: false })
const props = defineProps<{
  ids: readonly Id[]
  /** Whether the text in the box becomes tags now. Enter and leaving the box always make it so. */
  isComplete: (text: string, isPasted: boolean) => boolean
  /** The list with the ids in this text added. */
  add: (ids: readonly Id[], text: string) => Id[]
  suggestions?: Suggestions
  isFlagged?: (id: Id) => boolean
  disabled?: boolean
}>()
const emit = defineEmits<{
  change: [ids: Id[]]
  /** The ids without what is still being typed. */
  tagged: [ids: Id[]]
}>()

const t = useTranslator(english)
const input = useTemplateRef('input')
const isUnfolded = ref(false)

// What is still in the box already counts, so that saving or reloading never drops it.
const tags = shallowRef<Id[]>([...props.ids])
const typed = ref('')
const all = computed(() => (typed.value ? props.add(tags.value, typed.value) : tags.value))

// A flagged id is shown wherever it is in a long list, so that it can be removed.
const shown = computed(() => {
  if (isUnfolded.value) return tags.value
  const flagged = tags.value.slice(FOLDED_COUNT).filter((id) => props.isFlagged?.(id))
  return [...tags.value.slice(0, FOLDED_COUNT), ...flagged.slice(0, FOLDED_COUNT)]
})

watch(tags, (list) => emit('tagged', list), { immediate: true })
watch(all, (list) => emit('change', [...list]), { flush: 'sync' })
watch(
  () => props.ids,
  (list) => {
    if (sameValue(list, all.value)) return
    tags.value = [...list]
    typed.value = ''
  },
)

function commit(): void {
  tags.value = all.value
  typed.value = ''
  props.suggestions?.close()
}

function onInput(text: string, isPasted = false): void {
  typed.value = text
  if (!props.isComplete(text, isPasted)) return
  // A comma after a name takes that suggestion.
  const named = isPasted ? undefined : findNamed(props.suggestions?.items ?? [], text.slice(0, -1))
  if (named) choose(named)
  else commit()
}

/** A suggested id is taken whole, with any space in it, and a number stays a number. */
function choose({ id }: Suggestion): void {
  typed.value = ''
  if (!tags.value.some((tag) => String(tag) === String(id))) tags.value = [...tags.value, id as Id]
  props.suggestions?.close()
}

// A one-line box would join a pasted column into one word.
function onPaste(event: ClipboardEvent): void {
  const box = event.target as HTMLInputElement
  const pasted = event.clipboardData?.getData('text') ?? ''
  event.preventDefault()
  onInput(box.value.slice(0, box.selectionStart ?? 0) + pasted + box.value.slice(box.selectionEnd ?? 0), true)
  input.value?.suggestFor(typed.value)
}

function keepOnly(kept: Id[]): void {
  tags.value = kept
  input.value?.focus()
}
</script>

<template>
  <ComboBox
    ref="input"
    v-bind="$attrs"
    :disabled="disabled"
    :model-value="typed"
    :suggestions="suggestions"
    spellcheck="false"
    @update:model-value="onInput"
    @paste="onPaste"
    @choose="choose"
    @enter.prevent="commit"
    @leave="commit"
  />
  <ul v-if="tags.length > 0" class="tags cluster">
    <li v-for="id in shown" :key="id" class="tag" :class="{ flagged: isFlagged?.(id) }">
      <slot :id="id"
        ><span class="mono">{{ id }}</span></slot
      >
      <button
        type="button"
        :disabled="disabled"
        class="icon-button"
        :aria-label="t('ids.remove', { id: String(id) })"
        @click="keepOnly(tags.filter((tag) => tag !== id))"
      >
        <X />
      </button>
    </li>
    <li v-if="tags.length > FOLDED_COUNT">
      <button type="button" class="link-button small" @click="isUnfolded = !isUnfolded">
        {{ isUnfolded ? t('ids.showFewer') : t('ids.showAll', { total: tags.length }) }}
      </button>
    </li>
    <li v-if="tags.length > 2 && !disabled">
      <button type="button" class="link-button small" @click="keepOnly([])">{{ t('ids.removeAll') }}</button>
    </li>
  </ul>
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
  font-size: 13px;
  border-radius: var(--radius);
  background: var(--surface-muted);
  overflow-wrap: anywhere;
}

.tag.flagged {
  background: var(--warning-soft);
  box-shadow: inset 0 0 0 1px var(--warning);
}

.tag .icon-button {
  width: 26px;
  height: 26px;
}
</style>
