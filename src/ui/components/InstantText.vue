<script setup lang="ts">
import { localize, useTranslator } from '@/i18n'
import ui from '@/locales/en/ui'
import { useBackendStore } from '../stores/backend'

defineProps<{ at: string }>()

const t = useTranslator(ui)
const backend = useBackendStore()
</script>

<template>
  <time :datetime="at" :title="t('ui.zoneTime', { zone: backend.timeZone })">{{
    localize({ instant: at, timeZone: backend.timeZone })
  }}</time>
</template>
