<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { User } from '@/domain/access/roles'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useBackendStore } from '@/ui/stores/backend'

defineProps<{ /** Whoever has signed in from another tab. */ otherUser?: User }>()

const t = useTranslator(access)
const backend = useBackendStore()
</script>

<template>
  <div v-if="otherUser && backend.user" class="reason">
    <NoticeBox tone="warning">{{
      t('signIn.otherUser', { other: otherUser.email, email: backend.user.email })
    }}</NoticeBox>
    <ElButton class="carry-on" @click="backend.user = otherUser">{{
      t('signIn.carryOn', { email: otherUser.email })
    }}</ElButton>
    <p class="muted small">{{ t('signIn.discards') }}</p>
  </div>
  <p v-else>{{ t('signIn.ended') }}</p>
</template>

<style scoped>
.reason {
  display: grid;
  gap: var(--space-2);
}

/* An address can be longer than a phone is wide. */
.carry-on {
  height: auto;
  min-height: 36px;
  white-space: normal;
}
</style>
