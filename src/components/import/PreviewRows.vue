<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import PageNavigation from '@/components/ui/PageNavigation.vue'
import ToneBadge from '@/components/ui/ToneBadge.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import { choiceLabel } from '@/domain/codes/describe'
import { TERM_FIELDS, type TermField } from '@/domain/codes/fields'
import { lastPageOf } from '@/domain/codes/listQuery'
import { summarise } from '@/domain/codes/summary'
import { isBad } from '@/domain/import/interpret'
import type { Outline, PreviewRow } from '@/domain/import/session'
import { formatCount } from '@/domain/shared/money'
import { useImportStore } from '@/stores/import/importing'
import CellFix from './CellFix.vue'

const props = defineProps<{ outline: Outline }>()

const store = useImportStore()
const wantsOnlyBad = ref(false)
const onlyBad = computed(() => wantsOnlyBad.value && props.outline.bad > 0)
const total = computed(() => props.outline.bad + (onlyBad.value ? 0 : props.outline.good))
const wantedPage = ref(1)
const page = computed(() => Math.min(wantedPage.value, lastPageOf(total.value)))
watch(onlyBad, () => (wantedPage.value = 1))

const { data: rows } = useAsyncData(
  () => store.preview(page.value, onlyBad.value),
  () => [props.outline, page.value, onlyBad.value],
)

/** A question about the whole file is answered once, above, and not again in every row. */
function fixableFields({ typed }: PreviewRow): TermField[] {
  const { missing, contested } = props.outline.questions
  return TERM_FIELDS.filter((field) => field in typed && !missing.includes(field) && !contested.includes(field))
}

function fix({ number }: PreviewRow, field: TermField, text: string): void {
  const { fixes } = store.choices
  void store.check({ fixes: { ...fixes, [number]: { ...fixes?.[number], [field]: text } } })
}

const describe = ({ terms }: PreviewRow): string =>
  [
    terms.discount_type && choiceLabel(terms.discount_type),
    summarise(terms),
    terms.companies?.length && `${terms.companies.slice(0, 5).join(', ')}${terms.companies.length > 5 ? '…' : ''}`,
    terms.status === 'Inactive' && 'Inactive',
  ]
    .filter(Boolean)
    .join(' · ')
</script>

<template>
  <section class="card" :aria-busy="store.isChecking">
    <div class="cluster head">
      <h2>Preview</h2>
      <p class="cluster" role="status">
        <ToneBadge tone="success">{{ formatCount(outline.good) }} ready</ToneBadge>
        <ToneBadge v-if="outline.bad > 0" tone="warning">{{ formatCount(outline.bad) }} with problems</ToneBadge>
      </p>
      <label v-if="outline.bad > 0" class="check"
        ><input v-model="wantsOnlyBad" type="checkbox" />Only rows with problems</label
      >
    </div>
    <div v-if="outline.notes.length > 0" class="notes">
      <NoticeBox v-for="note in outline.notes" :key="note">{{ note }}</NoticeBox>
    </div>
    <ol>
      <li v-for="row in rows" :key="row.number" :class="{ bad: isBad(row) }">
        <span class="muted small">Row {{ row.number }}</span>
        <div class="understood">
          <p>
            <span class="mono">{{ row.terms.discount_code }}</span> <strong>{{ row.terms.name }}</strong>
          </p>
          <p v-if="row.damage" class="damage small">{{ row.damage }}</p>
          <template v-else>
            <p class="muted small">{{ describe(row) }}</p>
            <CellFix
              v-for="field in fixableFields(row)"
              :key="field"
              :row="row"
              :field="field"
              @fix="fix(row, field, $event)"
            />
          </template>
        </div>
      </li>
    </ol>
    <PageNavigation label="Pages of the preview" :page="page" :total="total" @change="wantedPage = $event" />
  </section>
</template>

<style scoped>
.head {
  gap: var(--space-2) var(--space-3);
  padding: var(--space-4);
}

.head p {
  flex: 1;
}

.notes {
  display: grid;
  gap: var(--space-2);
  padding: 0 var(--space-4) var(--space-4);
}

ol {
  padding: 0;
  list-style: none;
}

li {
  display: grid;
  grid-template-columns: 72px minmax(0, 1fr);
  align-items: baseline;
  padding: 10px var(--space-4);
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

li.bad {
  box-shadow: 3px 0 0 var(--danger) inset;
}

.understood {
  display: grid;
  gap: var(--space-1);
}

.mono:not(:empty) {
  margin-right: var(--space-2);
}

strong {
  font-weight: 500;
}

.damage {
  color: var(--danger);
}
</style>
