<script setup lang="ts">
import { ElDialog } from 'element-plus'
import { onUnmounted, watch } from 'vue'
import type { ApiError } from '@/api/ApiError'
import { useElementLocale } from '../composables/useElementLocale'
import DeskRoot from './DeskRoot.vue'
import ErrorNotice from './ErrorNotice.vue'

// Open for as long as it is mounted: show it with v-if.
const props = withDefaults(defineProps<{ title: string; isBusy?: boolean; error?: ApiError; width?: number }>(), {
  width: 480,
})
const emit = defineEmits<{ close: [] }>()

useElementLocale()

const opener = document.activeElement

// Focus goes back to where it was. If that has gone, as a deleted row's button has, it goes to the page.
onUnmounted(() => {
  if (opener instanceof HTMLElement && !document.activeElement?.closest('.desk-dialog'))
    opener.focus({ preventScroll: true })
  keepFocusInReach()
})

// The focused button may not be among those that the outcome brings.
watch(() => [props.isBusy, props.title], keepFocusInReach, { flush: 'post' })

function keepFocusInReach(): void {
  if (document.activeElement !== document.body) return
  const topmost = [...document.querySelectorAll<HTMLElement>('[data-discount-desk-page], .desk-dialog')].at(-1)
  topmost?.focus({ preventScroll: true })
}

function requestClose(): void {
  if (!props.isBusy) emit('close')
}
</script>

<template>
  <Teleport to="body"
    ><DeskRoot>
      <ElDialog
        model-value
        class="desk-dialog"
        :title="title"
        :width="width"
        :show-close="false"
        :close-on-click-modal="false"
        :lock-scroll="false"
        :before-close="requestClose"
        align-center
      >
        <div class="stack">
          <slot />
          <ErrorNotice v-if="error" :error="error" />
        </div>
        <template v-if="$slots.actions" #footer><slot name="actions" /></template> </ElDialog></DeskRoot
  ></Teleport>
</template>

<style>
.el-dialog.desk-dialog {
  max-width: calc(100% - 2 * var(--space-4));
  padding: var(--space-5);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  box-shadow: var(--shadow-raised);
  overflow-wrap: anywhere;
}

.desk-dialog .el-dialog__title {
  font-weight: 600;
}

.desk-dialog .el-dialog__footer {
  display: flex;
  flex-wrap: wrap;
  justify-content: flex-end;
  gap: var(--space-2);
  padding-top: var(--space-5);
}
</style>
