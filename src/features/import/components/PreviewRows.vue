<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { TERM_FIELDS, type TermField } from '@/domain/codes/fields'
import { lastPageOf } from '@/domain/codes/listQuery'
import { describeRow } from '@/domain/import/describeRow'
import { isBad } from '@/domain/import/interpret'
import { rowNumber } from '@/domain/import/messages'
import type { Outline, PreviewRow } from '@/domain/import/session'
import { localize, useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import PageNavigation from '@/ui/components/PageNavigation.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useImportStore } from '../stores/importing'
import CellFix from './CellFix.vue'

const props = defineProps<{ outline: Outline }>()

const t = useTranslator(importScreen)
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
  describeRow(terms)
    .map((phrase) => localize(phrase))
    .join(' · ')
</script>

<template>
  <section class="card" :aria-busy="store.isChecking">
    <div class="cluster head">
      <h2>{{ t('import.preview') }}</h2>
      <p class="cluster" role="status">
        <ToneBadge tone="success">{{ t('import.ready', { rows: outline.good }) }}</ToneBadge>
        <ToneBadge v-if="outline.bad > 0" tone="warning">{{
          t('import.withProblems', { rows: outline.bad })
        }}</ToneBadge>
      </p>
      <label v-if="outline.bad > 0" class="check"
        ><input v-model="wantsOnlyBad" type="checkbox" />{{ t('import.onlyBad') }}</label
      >
    </div>
    <div v-if="outline.notes.length > 0" class="notes">
      <NoticeBox v-for="(note, index) in outline.notes" :key="index">{{ localize(note) }}</NoticeBox>
    </div>
    <ol>
      <li v-for="row in rows" :key="row.number" :class="{ bad: isBad(row) }">
        <span class="muted small">{{ t('import.row', { row: rowNumber(row.number) }) }}</span>
        <div class="understood">
          <p>
            <span class="mono">{{ row.terms.discount_code }}</span> <strong>{{ row.terms.name }}</strong>
          </p>
          <p v-if="row.damage" class="damage small">{{ localize(row.damage) }}</p>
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
    <PageNavigation :label="t('import.previewPages')" :page="page" :total="total" @change="wantedPage = $event" />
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
