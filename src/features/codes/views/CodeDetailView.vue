<script setup lang="ts">
import { isUsed } from '@/domain/codes/locks'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codePage'
import common from '@/locales/en/common'
import pageTitles from '@/locales/en/pageTitles'
import CopyButton from '@/ui/components/CopyButton.vue'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useBackendStore } from '@/ui/stores/backend'
import CodeLoadFailure from '../components/CodeLoadFailure.vue'
import CodeActions from '../components/detail/CodeActions.vue'
import TermsCard from '../components/detail/TermsCard.vue'
import StateBadge from '../components/StateBadge.vue'
import TryIt from '../components/tryIt/TryIt.vue'
import { useCodeSlots } from '../composables/useCodeSlots'
import { listLocation } from '../composables/useListQuery'
import { useDiscountCodeStore } from '../stores/discountCodes'

const props = defineProps<{ id: string }>()

const t = useTranslator(english, common, pageTitles)
const backend = useBackendStore()
const store = useDiscountCodeStore()
const codeSlots = useCodeSlots()
// Each section loads its own part again whenever the code has been.
const { data: code, error, reload } = useAsyncData((signal) => store.fetchOne(props.id, { signal }))
useTabReturn(reload)
</script>

<template>
  <PageHeader :title="code?.discount_code ?? t('codePage.title')" :back="listLocation(store.query)">
    <template v-if="code" #beside>
      <CopyButton :text="code.discount_code" />
      <StateBadge :code="code" />
    </template>
    <CodeActions v-if="code" :code="code" @changed="reload" />
  </PageHeader>

  <CodeLoadFailure v-if="error && (!code || error.kind === 'not_found')" :error="error" @retry="reload" />
  <SkeletonCard v-else-if="!code" :label="t('codePage.loading')" :lines="6" />
  <div v-else class="stack">
    <ErrorNotice v-if="error" :error="error">
      {{ t('codePage.stale', { reason: error.text }) }}
      <button type="button" class="link-button" @click="reload">{{ t('common.retry') }}</button>
    </ErrorNotice>
    <!-- A code in use leads with how it is doing, and a new one with its terms. -->
    <section
      v-if="backend.isFull && codeSlots.usageFigures && isUsed(code)"
      class="usage"
      :aria-label="t('codePage.usage')"
    >
      <component :is="codeSlots.usageFigures" :code="code" />
    </section>
    <div class="pair">
      <TermsCard :code="code" />
      <TryIt v-if="code.source !== 'api'" :code="code" />
    </div>
    <template v-if="backend.isFull">
      <component :is="codeSlots.usageTables" v-if="codeSlots.usageTables" :code="code" @changed="reload" />
      <section v-if="codeSlots.history" class="stack part" aria-labelledby="history-title">
        <h2 id="history-title">{{ t('codePage.history') }}</h2>
        <component :is="codeSlots.history" :code="code" />
      </section>
    </template>
  </div>
</template>

<style scoped>
/* Holds the figures' place while their component loads. */
.usage:empty {
  height: 306px;
}

.pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
  align-items: start;
  gap: var(--space-4);
}

.part {
  gap: var(--space-3);
  margin-top: var(--space-3);
}

/* In a grid, the heading could be left alone at the foot of a page. */
@media print {
  .part {
    display: block;
  }

  .part > h2 {
    margin-bottom: var(--space-3);
  }
}
</style>
