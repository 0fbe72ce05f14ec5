<script setup lang="ts">
import { formatInstant } from '@/domain/calendar'
import { useBackendStore } from '@/stores/backend'

defineProps<{ at: string }>()

const backend = useBackendStore()
</script>

<template>
  <time :datetime="at" :title="`${backend.timeZone} time`">{{ formatInstant(at, backend.timeZone) }}</time>
</template>
