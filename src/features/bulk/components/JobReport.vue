<script setup lang="ts">
import type { JobResult } from '@/domain/campaigns/bulk'
import { useTranslator } from '@/i18n'
import jobs from '@/locales/en/jobs'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import CodeReasons from './CodeReasons.vue'

defineProps<{
  result: JobResult
  done: 'activated' | 'deactivated' | 'updated' | 'deleted' | 'imported'
}>()

const t = useTranslator(jobs)
</script>

<template>
  <NoticeBox :tone="result.skipped_count > 0 || result.warnings?.length ? 'warning' : 'info'" role="status">
    {{
      t(result.skipped_count > 0 ? `job.${done}.partly` : `job.${done}`, {
        count: result.done,
        skipped: result.skipped_count,
      })
    }}
    <template v-if="result.warnings?.length">{{ t('job.needChecking', { count: result.warnings.length }) }}</template>
  </NoticeBox>
  <CodeReasons
    v-if="result.warnings?.length"
    :rows="result.warnings"
    :label="t('job.warnings')"
    :download-label="t('job.downloadWarnings')"
    file-name="codes-to-check.csv"
  />
  <CodeReasons
    v-if="result.skipped_count > 0"
    :rows="result.skipped"
    :label="t('job.skipped')"
    :download-label="
      result.skipped.length < result.skipped_count
        ? t('job.downloadFirst', { listed: result.skipped.length })
        : t('job.download')
    "
    file-name="skipped-codes.csv"
  />
</template>
