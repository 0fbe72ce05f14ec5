<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'
import EmptyState from './EmptyState.vue'

// For a page of a list that has no rows, although the list without its filters may.
defineProps<{ title: string; /** How many rows match, on all pages. */ total: number }>()
defineEmits<{ clear: []; firstPage: [] }>()

const t = useTranslator(english)
</script>

<template>
  <EmptyState :icon="SearchX" :title="total > 0 ? t('noMatch.pastTheEnd') : title">
    <slot v-if="total === 0" />
    <template #action>
      <ElButton v-if="total > 0" @click="$emit('firstPage')">{{ t('noMatch.firstPage') }}</ElButton>
      <ElButton v-else @click="$emit('clear')">{{ t('noMatch.clear') }}</ElButton>
    </template>
  </EmptyState>
</template>
