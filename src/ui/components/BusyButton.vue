<script setup lang="ts">
import 'element-plus/es/components/button/style/css'
import { LoaderCircle } from '@lucide/vue'
import { nextTick, useTemplateRef, watch } from 'vue'

// Element's button styles on a native button: ElButton would add 14 kB to the list's first load.
const {
  isBusy,
  type = 'primary',
  nativeType = 'button',
} = defineProps<{
  isBusy?: boolean
  disabled?: boolean
  type?: 'primary' | 'danger' | 'default'
  nativeType?: 'button' | 'submit'
}>()

const button = useTemplateRef('button')
let hadFocus = false

// A busy button is disabled, which drops the keyboard's focus. Give it back unless it has gone elsewhere.
watch(
  () => isBusy,
  async () => {
    if (isBusy) return void (hadFocus = document.activeElement === button.value)
    await nextTick()
    if (hadFocus && document.activeElement === document.body) button.value?.focus()
  },
)
</script>

<template>
  <button
    ref="button"
    :type="nativeType"
    :class="['el-button', `el-button--${type}`, { 'is-loading': isBusy, 'is-disabled': disabled }]"
    :disabled="isBusy || disabled"
    :aria-busy="isBusy"
  >
    <span><LoaderCircle v-if="isBusy" class="spinner" /><slot /></span>
  </button>
</template>

<style scoped>
.spinner {
  animation: rotating 2s linear infinite;
}
</style>
