<script setup lang="ts">
import { computed } from 'vue'
import type { AuditEntry } from '@/domain/reports/audit'
import { describeChanges, describeEntry, isEdit } from '@/domain/reports/describeAudit'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import activity from '@/locales/en/activity'
import InstantText from '@/ui/components/InstantText.vue'
import RichText from '@/ui/components/RichText.vue'
import { useBackendStore } from '@/ui/stores/backend'

const MOST_UNFOLDED = 4

const props = defineProps<{ entry: AuditEntry }>()

const t = useTranslator(activity)
const message = messagesOf(activity)
const backend = useBackendStore()
const lines = computed(() => describeChanges(props.entry, backend.timeZone))
const isFolded = computed(() => lines.value.length > MOST_UNFOLDED && !isEdit(props.entry))
</script>

<template>
  <li class="entry">
    <p class="muted">
      <RichText :message="describeEntry(entry)">
        <template #actor="{ text }"
          ><span class="value">{{ text }}</span></template
        >
        <template #subject="{ text }"
          ><strong class="value" :class="{ mono: entry.code_id }">{{ text }}</strong></template
        >
      </RichText>
    </p>
    <InstantText class="muted small" :at="entry.at" />
    <component :is="isFolded ? 'details' : 'div'" v-if="lines.length > 0" class="changes small">
      <summary v-if="isFolded" class="muted">{{ t('activity.details') }}</summary>
      <dl>
        <template v-for="{ field, label, from, to } in lines" :key="field">
          <dt class="muted">{{ localize(label) }}</dt>
          <dd v-if="from === undefined">{{ localize(to) }}</dd>
          <dd v-else class="muted">
            <RichText :message="message('activity.fromTo', { from, to })">
              <template #from="{ text }"
                ><span class="value">{{ text }}</span></template
              >
              <template #to="{ text }"
                ><span class="value">{{ text }}</span></template
              >
            </RichText>
          </dd>
        </template>
      </dl>
    </component>
  </li>
</template>

<style scoped>
.entry {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 2px var(--space-4);
  padding: var(--space-3) var(--space-4);
  overflow-wrap: anywhere;
  break-inside: avoid;
}

.entry + .entry {
  border-top: 1px solid var(--border);
}

.value {
  color: var(--text);
}

strong {
  font-weight: 600;
}

.changes {
  flex-basis: 100%;
}

summary {
  width: fit-content;
  line-height: 24px;
  cursor: pointer;
}

dl {
  display: grid;
  grid-template-columns: fit-content(45%) minmax(0, 1fr);
  gap: 2px var(--space-4);
}
</style>
