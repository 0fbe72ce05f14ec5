<script setup lang="ts">
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import NoticeBox from '@/ui/components/NoticeBox.vue'

const t = useTranslator(english)
const usesMocks = import.meta.env.DEV && import.meta.env.VITE_USE_MOCKS === 'true'
</script>

<template>
  <NoticeBox v-if="usesMocks">{{ t('webhooks.mocked') }}</NoticeBox>
</template>
