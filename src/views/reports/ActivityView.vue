<script setup lang="ts">
import ActivityFeed from '@/components/reports/ActivityFeed.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { usePageInUrl } from '@/composables/shared/usePageInUrl'
import { useTranslator } from '@/i18n'
import activity from '@/locales/en/activity'

const t = useTranslator(activity)
const page = usePageInUrl()
</script>

<template>
  <PageHeader :title="t('activity.title')" />
  <ActivityFeed v-model:page="page" />
</template>
