<script setup lang="ts">
import NoticeBox from '@/components/ui/NoticeBox.vue'
import type { BulkResult } from '@/domain/campaigns/bulk'
import { csvHeader, csvLine } from '@/domain/codes/csv'
import { download } from '@/download'
import { localize, useTranslator } from '@/i18n'
import { toEnglish } from '@/i18n/format'
import jobs from '@/locales/en/jobs'

const MOST_LISTED = 100

const props = defineProps<{
  result: BulkResult
  done: 'activated' | 'deactivated' | 'updated' | 'deleted' | 'imported'
}>()

const t = useTranslator(jobs)
function save(): void {
  const lines = props.result.skipped.map(({ discount_code, reason }) => csvLine([discount_code, toEnglish(reason)]))
  download('skipped-codes.csv', csvHeader(['discount_code', 'reason']) + lines.join(''))
}
</script>

<template>
  <NoticeBox :tone="result.skipped_count > 0 ? 'warning' : 'info'" role="status">
    {{
      t(result.skipped_count > 0 ? `job.${done}.partly` : `job.${done}`, {
        count: result.done,
        skipped: result.skipped_count,
      })
    }}
  </NoticeBox>
  <template v-if="result.skipped_count > 0">
    <ul class="skipped small" tabindex="0" :aria-label="t('job.skipped')">
      <li v-for="({ discount_code, reason }, index) in result.skipped.slice(0, MOST_LISTED)" :key="index">
        <span class="mono">{{ discount_code }}</span> <span class="muted">{{ localize(reason) }}</span>
      </li>
    </ul>
    <p>
      <button type="button" class="link-button" @click="save">
        {{
          result.skipped.length < result.skipped_count
            ? t('job.downloadFirst', { listed: result.skipped.length })
            : t('job.download')
        }}
      </button>
    </p>
  </template>
</template>

<style scoped>
.skipped {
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
