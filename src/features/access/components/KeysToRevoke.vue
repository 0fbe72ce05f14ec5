<script setup lang="ts">
import { useId } from 'vue'
import { describeRole } from '@/domain/access/describe'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import InstantText from '@/ui/components/InstantText.vue'
import RichText from '@/ui/components/RichText.vue'
import type { KeyChoice } from '../composables/useKeysToRevoke'

defineProps<{ keys: KeyChoice; hint: string }>()

const t = useTranslator(access)
const message = messagesOf(access)
const id = useId()
</script>

<template>
  <div v-if="keys.offered.value.length > 0" role="group" class="choices" :aria-labelledby="id">
    <div>
      <p :id="id" class="title">{{ t('userKeys.title') }}</p>
      <p class="muted small">{{ hint }}</p>
    </div>
    <label v-for="key in keys.offered.value" :key="key.id" class="check">
      <input type="checkbox" :checked="keys.isChosen(key)" @change="keys.toggle(key)" />
      <span class="words">
        <span
          >{{ key.name }} <span class="mono muted small">{{ key.prefix }}…</span></span
        >
        {{ ' ' }}
        <span class="muted small">
          {{ localize(describeRole(key.role)) }} ·
          <RichText v-if="key.last_used_at" :message="message('userKeys.lastUsed', { at: key.last_used_at })">
            <template #at><InstantText :at="key.last_used_at" /></template>
          </RichText>
          <template v-else>{{ t('keys.noUse') }}</template>
        </span>
      </span>
    </label>
    <p class="muted small">{{ t('userKeys.billing') }}</p>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  gap: var(--space-3);
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.title {
  font-weight: 550;
}

.words {
  display: grid;
}
</style>
