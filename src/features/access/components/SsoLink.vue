<script setup lang="ts">
import 'element-plus/es/components/button/style/css'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import { useBackendStore } from '@/ui/stores/backend'

// A link, because the page's policy would stop a form that ends up at the identity provider.
defineProps<{ next: string; inNewTab?: boolean; choosesAccount?: boolean }>()

const t = useTranslator(access)
const backend = useBackendStore()
</script>

<template>
  <div v-if="backend.signInMethods.sso_url" class="sso">
    <a
      :class="['el-button', { 'el-button--primary': !backend.signInMethods.passwords }]"
      :href="`${backend.signInMethods.sso_url}?next=${encodeURIComponent(next)}${choosesAccount ? '&choose_account=true' : ''}`"
      :target="inNewTab ? '_blank' : undefined"
      >{{ t('sso.start') }}</a
    >
    <p v-if="inNewTab" class="muted small">{{ t('sso.newTab') }}</p>
    <p v-if="backend.signInMethods.passwords" class="or muted small">{{ t('signIn.or') }}</p>
  </div>
</template>

<style scoped>
.sso {
  display: grid;
  gap: var(--space-2);
}

.el-button {
  text-decoration: none;
}

.or {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  margin-block: var(--space-2) var(--space-3);
}

.or::before,
.or::after {
  content: '';
  flex: 1;
  border-top: 1px solid var(--border);
}
</style>
