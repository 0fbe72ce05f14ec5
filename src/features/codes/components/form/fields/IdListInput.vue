<script setup lang="ts" generic="Id extends string | number">
import { X } from '@lucide/vue'
import { ElInput } from 'element-plus'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { withoutInvisibleMarks } from '@/domain/shared/typedText'
import { sameValue } from '@/domain/shared/values'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'

const FOLDED_COUNT = 30

defineOptions({ inheritAttrs: false })
const props = defineProps<{
  ids: readonly Id[]
  /** What ends an id as it is typed. */
  separator: RegExp
  /** The list with the ids in this text added. */
  add: (ids: readonly Id[], text: string) => Id[]
  isFlagged?: (id: Id) => boolean
  disabled?: boolean
}>()
const emit = defineEmits<{ change: [ids: Id[]] }>()

const t = useTranslator(english)
const input = useTemplateRef('input')
const isUnfolded = ref(false)

// What is still in the box already counts, so that saving or reloading never drops it.
const tags = shallowRef<Id[]>([...props.ids])
const typed = ref('')
const all = computed(() => (typed.value ? props.add(tags.value, typed.value) : tags.value))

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
}

function onInput(text: string): void {
  typed.value = text
  if (props.separator.test(withoutInvisibleMarks(text))) commit()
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

function keepOnly(kept: Id[]): void {
  tags.value = kept
  input.value?.focus()
}
</script>

<template>
  <ElInput
    ref="input"
    v-bind="$attrs"
    :disabled="disabled"
    :model-value="typed"
    spellcheck="false"
    @update:model-value="onInput"
    @paste="onPaste"
    @keydown.enter="onEnter"
    @blur="commit"
  />
  <ul v-if="tags.length > 0" class="tags cluster">
    <li
      v-for="id in isUnfolded ? tags : tags.slice(0, FOLDED_COUNT)"
      :key="id"
      class="tag mono"
      :class="{ flagged: isFlagged?.(id) }"
    >
      {{ id }}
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
