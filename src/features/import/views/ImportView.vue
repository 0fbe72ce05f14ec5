<script setup lang="ts">
import { useTranslator } from '@/i18n'
import pageTitles from '@/locales/en/pageTitles'
import PageHeader from '@/ui/components/PageHeader.vue'
import ImportSteps from '../components/ImportSteps.vue'

const t = useTranslator(pageTitles)
</script>

<template>
  <PageHeader :title="t('import.pageTitle')" :back="{ name: 'discount-desk:codes' }" />
  <ImportSteps />
</template>
