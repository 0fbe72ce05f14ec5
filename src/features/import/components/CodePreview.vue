<script setup lang="ts">
import { computed } from 'vue'
import { describeChange, describeRow } from '@/domain/import/describeRow'
import type { ImportedRow } from '@/domain/import/interpret'
import { isBad } from '@/domain/import/sheet'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import importScreen from '@/locales/en/importScreen'
import RichText from '@/ui/components/RichText.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'

const props = defineProps<{ row: ImportedRow; marksNew: boolean }>()

const t = useTranslator(importScreen)
const message = messagesOf(importScreen)

const changes = computed(() => {
  const { stored, change, damage } = props.row
  return stored && change && !damage ? describeChange(stored, change) : []
})

const summary = computed(() =>
  describeRow(props.row.terms)
    .map((phrase) => localize(phrase))
    .join(' · '),
)
</script>

<template>
  <p class="title">
    <span class="mono">{{ row.terms.discount_code }}</span> <strong>{{ (row.stored ?? row.terms).name }}</strong>
    <ToneBadge v-if="row.isUndecided">{{ t('import.exists') }}</ToneBadge>
    <ToneBadge v-else-if="marksNew && !row.stored && !isBad(row)" tone="accent">{{ t('import.new') }}</ToneBadge>
  </p>
  <dl v-if="changes.length > 0" class="small">
    <template v-for="({ label, before, after }, index) in changes" :key="index">
      <dt class="muted">{{ localize(label) }}</dt>
      <dd class="muted">
        <RichText :message="message('import.fromTo', { from: before, to: after })">
          <template #from="{ text }"
            ><span class="value">{{ text }}</span></template
          >
          <template #to="{ text }"
            ><strong class="value">{{ text }}</strong></template
          >
        </RichText>
      </dd>
    </template>
  </dl>
  <p v-else-if="!row.stored && !row.damage" class="muted small">{{ summary }}</p>
</template>

<style scoped>
.title > :not(:empty, :last-child) {
  margin-right: var(--space-2);
}

strong {
  font-weight: 500;
}

.value {
  color: var(--text);
}

dl {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  gap: 2px var(--space-3);
}

@media (max-width: 860px) {
  dl {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
