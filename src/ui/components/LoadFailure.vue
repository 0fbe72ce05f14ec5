<script setup lang="ts">
import { CloudOff } from '@lucide/vue'
import type { ApiError } from '@/api/ApiError'
import { localize, useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import BusyButton from './BusyButton.vue'
import EmptyState from './EmptyState.vue'
import SignInLink from './SignInLink.vue'

defineProps<{ title: string; error: ApiError }>()
defineEmits<{ retry: [] }>()

const t = useTranslator(common)
</script>

<template>
  <EmptyState role="alert" :icon="CloudOff" :title="title">
    {{ localize(error.text) }} <SignInLink :error="error" />
    <template #action
      ><BusyButton type="default" @click="$emit('retry')">{{ t('common.retry') }}</BusyButton></template
    >
  </EmptyState>
</template>
