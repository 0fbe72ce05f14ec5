<script setup lang="ts">
import { Languages } from '@lucide/vue'
import { computed } from 'vue'
import { LANGUAGE_NAMES, chooseLocale, locale, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import shell from '@/locales/en/shell'
import { useToastStore } from '@/ui/stores/toasts'

const t = useTranslator(shell)
const toasts = useToastStore()

const other = computed(() => (locale.value === 'en' ? 'bn' : 'en'))

const choose = (): Promise<void> =>
  chooseLocale(other.value).catch(() => toasts.show(messagesOf(shell)('shell.languageFailed'), 'failure'))
</script>

<template>
  <button type="button" class="language" :title="t('shell.changeLanguage')" @click="choose">
    <Languages /><span :lang="other">{{ LANGUAGE_NAMES[other] }}</span>
  </button>
</template>

<style scoped>
.language {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 7px var(--space-3);
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}

.language:hover {
  background: var(--surface-muted);
  color: var(--text);
}

@media (max-width: 1000px) {
  .language {
    gap: var(--space-1);
    padding-inline: var(--space-1);
  }
}
</style>
