<script setup lang="ts">
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import common from '@/locales/en/common'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import { useDiscountCodeStore } from '../../stores/discountCodes'
import PartialListNotice from './PartialListNotice.vue'
import UnreadableRows from './UnreadableRows.vue'

const t = useTranslator(english, common)
const store = useDiscountCodeStore()
</script>

<template>
  <ErrorNotice v-if="store.error && store.page?.total" :error="store.error">
    {{ t('list.stale', { reason: store.error.text }) }}
    <button type="button" class="link-button" @click="store.refresh()">{{ t('common.retry') }}</button>
  </ErrorNotice>
  <PartialListNotice
    v-if="store.loaded?.partial"
    :list="store.loaded"
    :is-loading="store.isLoading"
    @retry="store.refresh()"
  />
  <UnreadableRows v-if="store.page?.unreadable.length" :problems="store.page.unreadable" />
</template>
