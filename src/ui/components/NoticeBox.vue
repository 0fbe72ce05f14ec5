<script setup lang="ts">
import { CircleAlert, Info } from '@lucide/vue'
import { ElAlert } from 'element-plus'

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'warning' | 'danger' }>()

const TYPES = { info: 'primary', warning: 'warning', danger: 'error' } as const
</script>

<template>
  <!-- Only a failure interrupts a screen reader. -->
  <ElAlert :type="TYPES[tone]" :role="tone === 'danger' ? 'alert' : undefined" :closable="false" show-icon>
    <template #icon><component :is="tone === 'info' ? Info : CircleAlert" /></template>
    <template #title><slot /></template>
  </ElAlert>
</template>
