<script setup lang="ts">
import ActivityFeed from '@/components/reports/ActivityFeed.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { usePageInUrl } from '@/composables/shared/usePageInUrl'

const page = usePageInUrl()
</script>

<template>
  <PageHeader title="Activity" />
  <ActivityFeed v-model:page="page" />
</template>
