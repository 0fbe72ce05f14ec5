<script setup lang="ts">
import type { DiscountCode } from '@/domain/codes/discountCode'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/refusalScreens'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { countRefusalReasons } from '../../api/refusals'
import AmountList from '../AmountList.vue'
import RefusalTable from '../refusals/RefusalTable.vue'

// Why a code is being refused: the reasons, the commonest first, and then each attempt.
const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(english)
// If these fail, the table below has the same facts, and its own way to try again.
const { data: reasons, error } = useAsyncData(
  (signal) => countRefusalReasons(props.code.id, { signal }),
  () => props.code,
)
</script>

<template>
  <div class="title">
    <h3>{{ t('refused.title') }}</h3>
    <p class="muted small">{{ t('refused.hint') }}</p>
  </div>
  <AmountList v-if="reasons?.length && !error" class="card">
    <div v-for="{ reason, count, companies } in reasons" :key="reason">
      <dt>
        {{ t(`refusedFor.${reason}`) }}
        <p class="muted small">{{ t('refused.companies', { count: companies }) }}</p>
      </dt>
      <dd>{{ t('refused.attempts', { count }) }}</dd>
    </div>
  </AmountList>
  <div class="card"><RefusalTable :code-id="code.id" :revision="code" /></div>
</template>

<style scoped>
.title {
  margin-top: var(--space-3);
}
</style>
