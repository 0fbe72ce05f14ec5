<script setup lang="ts">
import { listLocation, useDiscountCodeStore } from '@/features/codes'
import { useTranslator } from '@/i18n'
import pageTitles from '@/locales/en/pageTitles'
import PageHeader from '@/ui/components/PageHeader.vue'
import ImportSteps from '../components/ImportSteps.vue'

const t = useTranslator(pageTitles)
const codes = useDiscountCodeStore()
</script>

<template>
  <PageHeader :title="t('import.pageTitle')" :back="listLocation(codes.query)" />
  <ImportSteps />
</template>
