<script setup lang="ts">
import { localize, useTranslator } from '@/i18n'
import type { Localizable } from '@/i18n/message'
import english from '@/locales/en/codeList'
import NoticeBox from '@/ui/components/NoticeBox.vue'

const MOST_LISTED = 5

defineProps<{ problems: readonly Localizable[] }>()

const t = useTranslator(english)
</script>

<template>
  <NoticeBox tone="warning" role="alert">
    {{ t('list.unreadable', { count: problems.length }) }}
    <ul class="small">
      <li v-for="(problem, index) in problems.slice(0, MOST_LISTED)" :key="index">{{ localize(problem) }}</li>
      <li v-if="problems.length > MOST_LISTED">
        {{ t('list.moreUnreadable', { more: problems.length - MOST_LISTED }) }}
      </li>
    </ul>
  </NoticeBox>
</template>
