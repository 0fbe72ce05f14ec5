<script setup lang="ts">
import ImportSteps from '@/components/import/ImportSteps.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
</script>

<template>
  <PageHeader title="Import Discount Codes" :back="{ name: 'codes' }" />
  <ImportSteps />
</template>
