<script setup lang="ts">
import type { Skipped } from '@/domain/campaigns/bulk'
import { csvHeader, csvLine } from '@/domain/codes/csv'
import { localize } from '@/i18n'
import { toEnglish } from '@/i18n/format'
import { download } from '@/ui/download'

const MOST_LISTED = 100

// Codes with a reason beside each, and a link that downloads them all.
const props = defineProps<{ rows: Skipped[]; label: string; downloadLabel: string; fileName: string }>()

function save(): void {
  const lines = props.rows.map(({ discount_code, reason }) => csvLine([discount_code, toEnglish(reason)]))
  download(props.fileName, csvHeader(['discount_code', 'reason']) + lines.join(''))
}
</script>

<template>
  <ul class="reasons small" tabindex="0" :aria-label="label">
    <li v-for="({ discount_code, reason }, index) in rows.slice(0, MOST_LISTED)" :key="index">
      <span class="mono">{{ discount_code }}</span> <span class="muted">{{ localize(reason) }}</span>
    </li>
  </ul>
  <p>
    <button type="button" class="link-button" @click="save">{{ downloadLabel }}</button>
  </p>
</template>

<style scoped>
.reasons {
  max-height: 260px;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}

li {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 var(--space-4);
  padding: 6px 0;
  border-bottom: 1px solid var(--border);
}
</style>
