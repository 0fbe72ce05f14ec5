<script setup lang="ts">
import { Upload } from '@lucide/vue'
import { useRouter } from 'vue-router'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import BusyButton from '@/ui/components/BusyButton.vue'
import { useBackendStore } from '@/ui/stores/backend'

const t = useTranslator(english)
const router = useRouter()
const backend = useBackendStore()
</script>

<template>
  <BusyButton
    v-if="backend.mayChangeCodes('create')"
    type="default"
    @click="router.push({ name: 'discount-desk:import' })"
    ><Upload />{{ t('list.import') }}</BusyButton
  >
</template>
