<script setup lang="ts">
import type { ApiError } from '@/api/ApiError'
import { localize } from '@/i18n'
import NoticeBox from './NoticeBox.vue'
import SignInLink from './SignInLink.vue'

defineProps<{ error: ApiError }>()
</script>

<template>
  <NoticeBox tone="danger">
    <slot>{{ localize(error.text) }}</slot>
    {{ ' ' }}
    <SignInLink :error="error" />
  </NoticeBox>
</template>
