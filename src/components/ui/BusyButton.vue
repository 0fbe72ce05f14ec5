<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { nextTick, useTemplateRef, watch } from 'vue'

const props = withDefaults(defineProps<{ isBusy: boolean; type?: 'primary' | 'danger' | 'default' }>(), {
  type: 'primary',
})

const button = useTemplateRef('button')
let hadFocus = false

// A loading button is disabled, which drops the keyboard's focus. Give it back unless it has gone elsewhere.
watch(
  () => props.isBusy,
  async (isBusy) => {
    const element = button.value?.ref
    if (isBusy) return void (hadFocus = document.activeElement === element)
    await nextTick()
    if (hadFocus && document.activeElement === document.body) element?.focus()
  },
)
</script>

<template>
  <ElButton ref="button" :type="type" :loading="isBusy" :loading-icon="LoaderCircle" :aria-busy="isBusy">
    <slot />
  </ElButton>
</template>
