<script setup lang="ts">
import BusyButton from '@/ui/components/BusyButton.vue'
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
  <div class="cluster title">
    <div>
      <h3>{{ title }}</h3>
      <p class="muted small">{{ hint }}</p>
    </div>
    <BusyButton v-if="hasRows" type="default" :is-busy="isBusy" @click="download(fileName, load)">{{
      exportLabel
    }}</BusyButton>
  </div>
  <slot />
</template>

<style scoped>
.title {
  align-items: end;
  justify-content: space-between;
  margin-top: var(--space-3);
}
</style>
