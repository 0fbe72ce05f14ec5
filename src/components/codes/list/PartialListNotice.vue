<script setup lang="ts">
import { partialListError, type LoadedCodes } from '@/api/codes/codeList'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import SignInLink from '@/components/ui/SignInLink.vue'
import { formatCount } from '@/domain/shared/money'

defineProps<{ list: LoadedCodes; isLoading: boolean }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <NoticeBox v-if="list.partial?.failure && !isLoading" tone="warning" role="alert">
    {{ partialListError(list).message }} Search and filters cover only the codes that were loaded.
    <SignInLink :error="list.partial.failure" />
    {{ ' ' }}
    <button type="button" class="link-button" @click="$emit('retry')">Retry</button>
  </NoticeBox>
  <!-- Not a live region: it changes with every page. -->
  <NoticeBox v-else-if="list.partial?.total">
    Loaded {{ formatCount(list.codes.length) }} of {{ formatCount(list.partial.total) }} codes. The rest are on their
    way.
  </NoticeBox>
  <NoticeBox v-else>Loaded {{ formatCount(list.codes.length) }} of the codes. The rest are on their way.</NoticeBox>
</template>
