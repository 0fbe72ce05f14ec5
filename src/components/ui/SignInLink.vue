<script setup lang="ts">
import type { ApiError } from '@/api/client/ApiError'
import { settings } from '@/settings'

defineProps<{ error: ApiError }>()

const href = settings.signInUrl.replace('{return}', encodeURIComponent(location.href))
</script>

<template>
  <a v-if="href && ['unauthorised', 'forbidden'].includes(error.kind)" :href="href">Sign in</a>
</template>
