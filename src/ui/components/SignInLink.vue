<script setup lang="ts">
import { computed } from 'vue'
import type { ApiError } from '@/api/ApiError'
import { apiUrl } from '@/api/apiOrigin'
import { useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import { settings } from '@/settings'

const props = defineProps<{ error: ApiError }>()

const t = useTranslator(common)
const href = computed(() => {
  if (!['unauthorised', 'forbidden', 'blocked'].includes(props.error.kind)) return undefined
  return settings.signInUrl.replace('{return}', encodeURIComponent(location.href)) || props.error.signInUrl
})
// A sign-in that starts at the API's own address also ends there, so the panel stays open beside it.
const target = computed(() => (href.value === apiUrl('/discount-codes').href ? '_blank' : undefined))
</script>

<template>
  <a v-if="href" :href="href" :target="target">{{ t('common.signIn') }}</a>
</template>
