<script setup lang="ts">
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import PageHeader from '@/ui/components/PageHeader.vue'
import ImportSteps from '../components/ImportSteps.vue'

const t = useTranslator(importScreen)
</script>

<template>
  <PageHeader :title="t('import.heading')" :back="{ name: 'codes' }" />
  <ImportSteps />
</template>
