<script setup lang="ts">
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { countOf } from '@/domain/codes/describe'
import { localize } from '@/i18n'
import type { Localizable } from '@/i18n/message'

const MOST_LISTED = 5

defineProps<{ problems: readonly Localizable[] }>()
</script>

<template>
  <NoticeBox tone="warning" role="alert">
    {{ countOf(problems.length, 'code') }} from the server could not be read, and
    {{ problems.length === 1 ? 'is' : 'are' }} not shown.
    <ul class="small">
      <li v-for="(problem, index) in problems.slice(0, MOST_LISTED)" :key="index">{{ localize(problem) }}</li>
      <li v-if="problems.length > MOST_LISTED">and {{ problems.length - MOST_LISTED }} more</li>
    </ul>
  </NoticeBox>
</template>
