<script setup lang="ts">
import type { ApiError } from '@/api/ApiError'
import { settings } from '@/settings'

defineProps<{ error: ApiError }>()

const href = settings.signInUrl.replace('{return}', encodeURIComponent(location.href))
</script>

<template>
  <a v-if="href && error.kind === 'unauthorised'" :href="href">Sign in</a>
</template>
