<script setup lang="ts">
import { Download } from '@lucide/vue'
import BusyButton from '@/components/ui/BusyButton.vue'
import { useDownload } from '@/composables/shared/useDownload'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import type { Target } from '@/stores/campaigns/manyCodes'
import { useBackendStore } from '@/stores/shared/backend'

const props = defineProps<{ target: Target; name?: string; type?: 'primary' }>()

const t = useTranslator(english)
const backend = useBackendStore()
const { run, isBusy } = useDownload()

const save = (): Promise<void> =>
  run(`${props.name ?? `discount-codes-${backend.today}`}.csv`, async () =>
    (await import('@/stores/campaigns/manyCodes')).useManyCodesStore().csvOf(props.target),
  )
</script>

<template>
  <BusyButton :type="type ?? 'default'" :is-busy="isBusy" @click="save"
    ><Download v-if="!isBusy" /><slot>{{ t('list.export') }}</slot></BusyButton
  >
</template>
