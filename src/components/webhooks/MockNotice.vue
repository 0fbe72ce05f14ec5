<script setup lang="ts">
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'

const t = useTranslator(english)
const usesMocks = import.meta.env.DEV && import.meta.env.VITE_USE_MOCKS === 'true'
</script>

<template>
  <NoticeBox v-if="usesMocks">{{ t('webhooks.mocked') }}</NoticeBox>
</template>
