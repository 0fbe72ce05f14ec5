<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
import ActivityFeed from '@/components/activity/ActivityFeed.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { listQueryParams, parseListQuery } from '@/domain/listQuery'

const route = useRoute()
const router = useRouter()
</script>

<template>
  <PageHeader title="Activity" />
  <ActivityFeed
    :page="parseListQuery(route.query).page"
    @update:page="router.push({ query: listQueryParams({ page: $event }) })"
  />
</template>
