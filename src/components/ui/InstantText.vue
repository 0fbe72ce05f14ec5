<script setup lang="ts">
import { formatInstant } from '@/domain/shared/calendar'
import { useBackendStore } from '@/stores/shared/backend'

defineProps<{ at: string }>()

const backend = useBackendStore()
</script>

<template>
  <time :datetime="at" :title="`${backend.timeZone} time`">{{ formatInstant(at, backend.timeZone) }}</time>
</template>
