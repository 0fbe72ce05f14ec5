<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue'
import { localize, useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import { useToastStore } from '@/ui/stores/toasts'

const t = useTranslator(shell)
const store = useToastStore()
</script>

<template>
  <div class="toasts screen-only" role="status" aria-atomic="false">
    <div
      v-for="toast in store.toasts"
      :key="toast.id"
      class="toast-item card"
      :class="{ 'needs-reading': toast.kind === 'warning' }"
      :role="toast.kind === 'warning' ? 'alert' : undefined"
    >
      <component :is="toast.kind === 'success' ? CircleCheck : CircleAlert" :class="toast.kind" />
      <p>{{ localize(toast.text) }}</p>
      <button type="button" class="icon-button" :aria-label="t('shell.dismiss')" @click="store.dismiss(toast.id)">
        <X />
      </button>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  inset: auto var(--space-4) var(--space-5);
  z-index: 3000;
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  pointer-events: none;
}

.toast-item {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  box-shadow: var(--shadow-raised);
  font-weight: 500;
  overflow-wrap: anywhere;
}

.toast-item button {
  pointer-events: auto;
}

.needs-reading {
  align-items: start;
  max-width: 560px;
  max-height: 40vh;
  overflow-y: auto;
  border-color: var(--warning);
  background: var(--warning-soft);
  /* So that a lost value can be selected and copied. */
  pointer-events: auto;
}

.needs-reading p {
  padding-block: var(--space-1);
}

.warning {
  margin-top: 6px;
  color: var(--warning);
}

.failure {
  color: var(--danger);
}

.success {
  color: var(--success);
}
</style>
