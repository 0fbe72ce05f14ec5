<script setup lang="ts">
import { Search } from '@lucide/vue'
import { useTimeoutFn } from '@vueuse/core'
import { ElInput } from 'element-plus'
import { ref, useTemplateRef, watch } from 'vue'

const PAUSE_MS = 300

defineOptions({ inheritAttrs: false })
const props = defineProps<{ value?: string; maxlength: number }>()
const emit = defineEmits<{ search: [text: string] }>()

const box = useTemplateRef('box')
const text = ref(props.value ?? '')
let sent = text.value

// From the element, since v-model waits while a word is being composed, as phone and Bengali keyboards do.
function send(): void {
  pause.stop()
  emit('search', (sent = box.value?.input?.value.trim() ?? ''))
}
const pause = useTimeoutFn(send, PAUSE_MS, { immediate: false })

watch(
  () => props.value ?? '',
  (value) => {
    if (value !== sent) text.value = sent = value
  },
)

defineExpose({ focus: () => box.value?.focus() })
</script>

<template>
  <!-- Leaving the box applies it at once, so that a click on Export finds the search in force. -->
  <div @input="pause.start()" @focusout="pause.isPending.value && send()">
    <ElInput ref="box" v-bind="$attrs" v-model="text" type="search" autocomplete="off" :maxlength="maxlength">
      <template #prefix><Search /></template>
    </ElInput>
  </div>
</template>
