<script setup lang="ts">
import type { DiscountCode } from '@/domain/codes/discountCode'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/refusalScreens'
import FoldedPart from '@/ui/components/FoldedPart.vue'
import TitledSection from '@/ui/components/TitledSection.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { countRefusalReasons } from '../../api/refusals'
import AmountList from '../AmountList.vue'
import RefusalTable from '../refusals/RefusalTable.vue'

// Why a code is being refused: the reasons, the commonest first, and then each attempt.
const props = defineProps<{ code: DiscountCode }>()

const t = useTranslator(english)
// If these fail, the table takes their place: it has the same facts, and its own way to try again.
const { data: reasons, error } = useAsyncData(
  (signal) => countRefusalReasons(props.code.id, { signal }),
  () => props.code,
)
</script>

<template>
  <TitledSection :title="t('refused.title')" :hint="t('refused.hint')">
    <RefusalTable v-if="error" :code-id="code.id" :revision="code" />
    <p v-else-if="!reasons" class="padded"><span class="skeleton" /></p>
    <p v-else-if="reasons.length === 0" class="padded muted">{{ t('refused.none') }}</p>
    <template v-else>
      <AmountList class="reasons">
        <div v-for="{ reason, count, companies } in reasons" :key="reason">
          <dt>
            {{ t(`refusedFor.${reason}`) }}
            <p class="muted small">{{ t('refused.companies', { count: companies }) }}</p>
          </dt>
          <dd>{{ t('refused.attempts', { count }) }}</dd>
        </div>
      </AmountList>
      <FoldedPart :label="t('refused.byCompany')"><RefusalTable :code-id="code.id" :revision="code" /></FoldedPart>
    </template>
  </TitledSection>
</template>

<style scoped>
.reasons {
  border-bottom: 1px solid var(--border);
}
</style>
