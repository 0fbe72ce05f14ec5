<script setup lang="ts">
import ImportSteps from '@/components/import/ImportSteps.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'

const t = useTranslator(importScreen)
</script>

<template>
  <PageHeader :title="t('import.heading')" :back="{ name: 'codes' }" />
  <ImportSteps />
</template>
