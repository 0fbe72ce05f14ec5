<script setup lang="ts">
import type { ApiError } from '@/api/client/ApiError'
import { useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import { settings } from '@/settings'

defineProps<{ error: ApiError }>()

const t = useTranslator(common)
const href = settings.signInUrl.replace('{return}', encodeURIComponent(location.href))
</script>

<template>
  <a v-if="href && ['unauthorised', 'forbidden'].includes(error.kind)" :href="href">{{ t('common.signIn') }}</a>
</template>
