<script setup lang="ts" generic="Row extends SheetRow">
import { computed, ref, watch } from 'vue'
import { lastPageOf } from '@/domain/codes/listQuery'
import type { SheetField } from '@/domain/import/layout'
import { rowNumber } from '@/domain/import/messages'
import { isBad, type SheetRow } from '@/domain/import/sheet'
import type { PreviewRow, SheetOutline } from '@/domain/import/SheetSession'
import { localize, useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import PageNavigation from '@/ui/components/PageNavigation.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import type { SheetStore } from '../stores/sheetImport'
import CellFix from './CellFix.vue'

const props = defineProps<{ store: SheetStore<Row>; outline: SheetOutline }>()
defineSlots<{ counts: () => unknown; row: (props: { row: Row }) => unknown }>()

const t = useTranslator(importScreen)
const wantsOnlyBad = ref(false)
const onlyBad = computed(() => wantsOnlyBad.value && props.outline.bad > 0)
const total = computed(() => props.outline.bad + (onlyBad.value ? 0 : props.outline.good + props.outline.undecided))
const wantedPage = ref(1)
const page = computed(() => Math.min(wantedPage.value, lastPageOf(total.value)))
watch(onlyBad, () => (wantedPage.value = 1))

const { data: rows } = useAsyncData(
  () => props.store.preview(page.value, onlyBad.value),
  () => [props.outline, page.value, onlyBad.value],
)

/** A question about the whole file is answered once, above, and not again in every row. */
function fixableFields({ typed }: PreviewRow): SheetField[] {
  const { missing, contested } = props.outline.questions
  return props.store.fields.filter(({ name }) => name in typed && !missing.includes(name) && !contested.includes(name))
}

function fix({ number }: PreviewRow, { name }: SheetField, text: string): void {
  const { fixes } = props.store.choices
  void props.store.check({ fixes: { ...fixes, [number]: { ...fixes?.[number], [name]: text } } })
}
</script>

<template>
  <section class="card" :aria-busy="store.isChecking">
    <div class="cluster head">
      <h2>{{ t('import.preview') }}</h2>
      <p class="cluster" role="status">
        <ToneBadge tone="success">{{ t('import.ready', { rows: outline.good }) }}</ToneBadge>
        <slot name="counts" />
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
          <slot name="row" :row="row" />
          <p v-if="row.damage" class="damage small">{{ localize(row.damage) }}</p>
          <template v-else>
            <CellFix
              v-for="field in fixableFields(row)"
              :key="field.name"
              :row="row"
              :field="field"
              :is-corrected="store.choices.fixes?.[row.number]?.[field.name] !== undefined"
              @fix="fix(row, field, $event)"
            />
          </template>
        </div>
      </li>
    </ol>
    <PageNavigation
      v-if="total > 0"
      :label="t('import.previewPages')"
      :page="page"
      :total="total"
      @change="wantedPage = $event"
    />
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

.damage {
  color: var(--danger);
}
</style>
