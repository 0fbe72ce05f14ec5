<script setup lang="ts">
import { Download } from '@lucide/vue'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import BusyButton from '@/ui/components/BusyButton.vue'
import { useDownload } from '@/ui/composables/useDownload'
import { useBackendStore } from '@/ui/stores/backend'
import type { SelectedCodes } from '../api/selectedCodes'

const props = defineProps<{ target: SelectedCodes; name?: string; type?: 'primary' }>()

const t = useTranslator(english)
const backend = useBackendStore()
const { run, isBusy } = useDownload()

const save = (): Promise<void> =>
  run(`${props.name ?? `discount-codes-${backend.today}`}.csv`, async () =>
    (await import('../stores/codeExport')).useCodeExportStore().exportCsv(props.target),
  )
</script>

<template>
  <BusyButton :type="type ?? 'default'" :is-busy="isBusy" @click="save"
    ><Download v-if="!isBusy" /><slot>{{ t('list.export') }}</slot></BusyButton
  >
</template>
