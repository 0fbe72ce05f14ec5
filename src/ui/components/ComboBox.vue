<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import type { Suggestion } from '@/domain/shared/suggestions'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/suggestions'
import type { Suggestions } from '../composables/useSuggestions'
import NameAndId from './NameAndId.vue'

// A text box with a list of suggestions, which takes any text. Without `suggestions` it is a plain box.
// Not ElAutocomplete, which puts the combobox role on a wrapper that has no label, and cannot say that a search failed.
defineOptions({ inheritAttrs: false })
const props = defineProps<{
  suggestions?: Suggestions
  /** A click on the empty box opens the list. */ opensEmpty?: boolean
}>()
const emit = defineEmits<{
  choose: [suggestion: Suggestion]
  /** Enter, with no suggestion highlighted. */
  enter: [event: KeyboardEvent]
  /** The focus has left, and the text named no suggestion. */
  leave: []
}>()
const text = defineModel<string>({ required: true })

const t = useTranslator(english)
const listId = useId()
const box = useTemplateRef('box')
const list = useTemplateRef('list')

const items = computed(() => props.suggestions?.items ?? [])
const isOpen = computed(() => items.value.length > 0)
const arrowedTo = ref<Suggestion['id']>()
const activeIndex = computed(() =>
  items.value.findIndex(({ id }) => id === (arrowedTo.value ?? props.suggestions?.named?.id)),
)
watch(activeIndex, (index) => list.value?.children[index]?.scrollIntoView({ block: 'nearest' }), { flush: 'post' })

const note = computed(() => {
  const state = props.suggestions?.state
  if (isOpen.value || !state || state === 'closed') return ''
  return t(`suggestions.${state}`)
})
const announcement = computed(() => {
  if (props.suggestions?.state === 'loading') return ''
  return isOpen.value ? t('suggestions.count', { count: items.value.length }) : note.value
})

const comboboxAttributes = computed(
  () =>
    props.suggestions && {
      containerRole: 'combobox',
      'aria-autocomplete': 'list' as const,
      'aria-expanded': isOpen.value,
      'aria-controls': listId,
      'aria-activedescendant': activeIndex.value < 0 ? undefined : `${listId}-${activeIndex.value}`,
    },
)

function close(): void {
  arrowedTo.value = undefined
  props.suggestions?.close()
}

function suggestFor(typed: string): void {
  arrowedTo.value = undefined
  if (typed.trim()) props.suggestions?.ask(typed)
  else close()
}

function onUpdate(typed: string): void {
  suggestFor(typed)
  text.value = typed
}

// ElInput holds back a word that is being composed, as phone and Bengali keyboards do with every word.
function onComposing({ target }: Event): void {
  if (box.value?.isComposing && target instanceof HTMLInputElement) suggestFor(target.value)
}

let isEndingComposition = false

async function choose(suggestion: Suggestion): Promise<void> {
  // Only a blur ends the keyboard's word, which would otherwise be typed into the box after the choice.
  if (box.value?.isComposing) {
    isEndingComposition = true
    box.value.blur()
    box.value.focus()
    isEndingComposition = false
    // ElInput reports the ended word a tick later.
    await nextTick()
  }
  close()
  emit('choose', suggestion)
}

function onBlur(): void {
  if (isEndingComposition) return
  const named = props.suggestions?.named
  close()
  if (named) emit('choose', named)
  else emit('leave')
}

function move(step: 1 | -1): void {
  if (!isOpen.value) return props.suggestions?.ask(text.value)
  const from = activeIndex.value < 0 && step < 0 ? 0 : activeIndex.value
  arrowedTo.value = items.value.at((from + step) % items.value.length)?.id
}

function onKeydown(event: Event | KeyboardEvent): void {
  // While a word is being composed, the keys belong to the keyboard.
  if (!('key' in event) || event.isComposing) return
  const active = items.value[activeIndex.value]
  if (event.key === 'Enter' && active) {
    event.preventDefault()
    void choose(active)
  } else if (event.key === 'Enter') {
    close()
    emit('enter', event)
  } else if (event.key === 'Escape' && (isOpen.value || note.value)) {
    // A dialog around the box stays open.
    event.stopPropagation()
    close()
  } else if (props.suggestions && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
    event.preventDefault()
    move(event.key === 'ArrowDown' ? 1 : -1)
  }
}

defineExpose({ focus: () => box.value?.focus(), suggestFor })
</script>

<template>
  <div class="combo-box" @input="onComposing">
    <ElInput
      ref="box"
      v-bind="{ ...$attrs, ...comboboxAttributes }"
      :model-value="text"
      @update:model-value="onUpdate"
      @click="opensEmpty && suggestions?.ask(text)"
      @keydown="onKeydown"
      @blur="onBlur"
    />
    <template v-if="suggestions">
      <!-- The focus stays in the box, also during a click on the list. -->
      <ul
        v-show="isOpen"
        :id="listId"
        ref="list"
        class="popup card"
        role="listbox"
        :aria-label="t('suggestions.label')"
        @mousedown.prevent
      >
        <li
          v-for="(item, index) in items"
          :id="`${listId}-${index}`"
          :key="item.id"
          role="option"
          :aria-selected="index === activeIndex"
          @click="choose(item)"
        >
          <NameAndId :id="item.id" :name="item.name" />
        </li>
      </ul>
      <p v-if="note" class="popup note card muted small" aria-hidden="true">{{ note }}</p>
      <p class="visually-hidden" aria-live="polite">{{ announcement }}</p>
    </template>
  </div>
</template>

<style scoped>
.combo-box {
  position: relative;
}

.popup {
  position: absolute;
  top: calc(100% + var(--space-1));
  right: 0;
  left: 0;
  z-index: 200;
  padding: var(--space-1);
  box-shadow: var(--shadow-raised);
  list-style: none;
  overflow-wrap: anywhere;
}

li,
.note {
  padding: 6px var(--space-2);
}

/* A click reaches the field that it covers. */
.note {
  pointer-events: none;
}

li {
  border-radius: var(--radius);
  cursor: pointer;
  scroll-margin-block: 80px;
}

li:hover {
  background: var(--surface-muted);
}

li[aria-selected='true'] {
  outline: 2px solid var(--accent-text);
  outline-offset: -2px;
  background: var(--accent-soft);
}
</style>
