<script setup lang="ts">
import { Compass, Lock } from '@lucide/vue'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { useTranslator } from '@/i18n'
import ui from '@/locales/en/ui'
import EmptyState from './EmptyState.vue'
import PageHeader from './PageHeader.vue'

const props = defineProps<{ isForbidden?: boolean }>()

const t = useTranslator(ui)
const cause = computed(() => (props.isForbidden ? 'forbidden' : 'notFound'))
</script>

<template>
  <PageHeader :title="t(`ui.${cause}.page`)" />
  <EmptyState class="card" :icon="isForbidden ? Lock : Compass" :title="t(`ui.${cause}.title`)">
    {{ t(`ui.${cause}.text`) }}
    <template #action
      ><RouterLink :to="{ name: 'discount-desk:codes' }">{{ t('ui.goToCodes') }}</RouterLink></template
    >
  </EmptyState>
</template>
