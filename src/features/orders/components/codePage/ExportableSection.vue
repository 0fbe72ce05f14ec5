<script setup lang="ts">
import BusyButton from '@/ui/components/BusyButton.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useDownload } from '@/ui/composables/useDownload'

// A table with its heading, and the button that downloads the same rows.
defineProps<{
  title: string
  hint: string
  exportLabel: string
  fileName: string
  load: () => Promise<Blob>
  hasRows?: boolean
}>()

const { run: download, isBusy } = useDownload()
</script>

<template>
  <TitledSection :title="title" :hint="hint">
    <template v-if="hasRows" #beside>
      <BusyButton type="default" :is-busy="isBusy" @click="download(fileName, load)">{{ exportLabel }}</BusyButton>
    </template>
    <slot />
  </TitledSection>
</template>
