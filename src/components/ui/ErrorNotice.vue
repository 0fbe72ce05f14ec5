<script setup lang="ts">
import type { ApiError } from '@/api/client/ApiError'
import NoticeBox from './NoticeBox.vue'
import SignInLink from './SignInLink.vue'

defineProps<{ error: ApiError }>()
</script>

<template>
  <NoticeBox tone="danger">
    <slot>{{ error.message }}</slot>
    {{ ' ' }}
    <SignInLink :error="error" />
  </NoticeBox>
</template>
