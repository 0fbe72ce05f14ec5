<script setup lang="ts">
import { computed } from 'vue'
import InstantText from '@/components/ui/InstantText.vue'
import { choiceLabel, formatTerm } from '@/domain/codes/describe'
import { FIELD_LABELS } from '@/domain/codes/discountCode'
import { isTermField } from '@/domain/codes/fields'
import type { AuditAction, AuditEntry } from '@/domain/reports/audit'

const VERBS: Record<AuditAction, string> = {
  created: 'created',
  updated: 'edited',
  activated: 'activated',
  deactivated: 'deactivated',
  deleted: 'deleted',
  first_redeemed: 'made the first redemption of',
  redemption_voided: 'voided a redemption of',
  batch_created: 'made the batch',
  imported: 'imported',
  bulk_action: 'ran a bulk action on',
  user_added: 'added the user',
  user_updated: 'edited the user',
  user_removed: 'removed the user',
  password_changed: 'changed the password of',
  key_created: 'created the API key',
  key_revoked: 'revoked the API key',
}
const EDITS: AuditAction[] = ['updated', 'activated', 'deactivated', 'user_updated']
const MOST_UNFOLDED = 4

const props = defineProps<{ entry: AuditEntry }>()

function describe(field: string, value: unknown): string {
  if (isTermField(field)) return formatTerm(field, value)
  return ['role', 'action', 'deactivation_mode'].includes(field) ? choiceLabel(String(value)) : String(value)
}

const lines = computed(() =>
  Object.entries(props.entry.changes).map(([field, change]) => {
    const isEdit = EDITS.includes(props.entry.action) && field !== 'deactivation_mode'
    return {
      label: isTermField(field) ? FIELD_LABELS[field] : choiceLabel(field).replace(/Id$/, 'ID'),
      from: isEdit ? describe(field, change.old) : undefined,
      to: describe(field, isEdit ? change.new : (change.new ?? change.old)),
    }
  }),
)
const isFolded = computed(() => lines.value.length > MOST_UNFOLDED && !EDITS.includes(props.entry.action))
</script>

<template>
  <li class="entry">
    <p>
      {{ entry.actor }} <span class="muted">{{ VERBS[entry.action] ?? entry.action }}</span>
      {{ ' ' }}
      <strong :class="{ mono: entry.code_id }">{{ entry.subject }}</strong>
    </p>
    <InstantText class="muted small" :at="entry.at" />
    <component :is="isFolded ? 'details' : 'div'" v-if="lines.length > 0" class="changes small">
      <summary v-if="isFolded" class="muted">Details</summary>
      <dl>
        <template v-for="{ label, from, to } in lines" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd>
            <template v-if="from"><span class="muted">from</span> {{ from }} <span class="muted">to</span></template>
            {{ to }}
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
}

.entry + .entry {
  border-top: 1px solid var(--border);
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
