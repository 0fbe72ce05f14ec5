<script setup lang="ts">
import ActivityFeed from '@/components/activity/ActivityFeed.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { usePageInUrl } from '@/composables/usePageInUrl'

const page = usePageInUrl()
</script>

<template>
  <PageHeader title="Activity" />
  <ActivityFeed v-model:page="page" />
</template>
