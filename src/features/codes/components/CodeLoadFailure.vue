<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { RouterLink } from 'vue-router'
import type { ApiError } from '@/api/ApiError'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codePage'
import EmptyState from '@/ui/components/EmptyState.vue'
import LoadFailure from '@/ui/components/LoadFailure.vue'

defineProps<{ error: ApiError }>()
defineEmits<{ retry: [] }>()

const t = useTranslator(english)
</script>

<template>
  <EmptyState v-if="error.kind === 'not_found'" class="card" :icon="SearchX" :title="t('codePage.notFound')">
    {{ localize(error.text) }}
    <template #action
      ><RouterLink :to="{ name: 'discount-desk:codes' }">{{ t('codePage.backToList') }}</RouterLink></template
    >
  </EmptyState>
  <LoadFailure v-else class="card" :title="t('codePage.failed')" :error="error" @retry="$emit('retry')" />
</template>
