<script setup lang="ts">
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import common from '@/locales/en/common'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import SignInLink from '@/ui/components/SignInLink.vue'
import { partialListError, type LoadedCodes } from '../../api/codeList'

defineProps<{ list: LoadedCodes; isLoading: boolean }>()
defineEmits<{ retry: [] }>()

const t = useTranslator(english, common)
</script>

<template>
  <NoticeBox v-if="list.partial?.failure && !isLoading" tone="warning" role="alert">
    {{ t('list.partFailed', { reason: partialListError(list).text }) }}
    <SignInLink :error="list.partial.failure" />
    {{ ' ' }}
    <button type="button" class="link-button" @click="$emit('retry')">{{ t('common.retry') }}</button>
  </NoticeBox>
  <!-- Not a live region: it changes with every page. -->
  <NoticeBox v-else-if="list.partial?.total">
    {{ t('list.partOfTotal', { loaded: list.codes.length, total: list.partial.total }) }}
  </NoticeBox>
  <NoticeBox v-else>{{ t('list.part', { loaded: list.codes.length }) }}</NoticeBox>
</template>
