<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { useRouter } from 'vue-router'
import { filterOf } from '@/domain/codes/listQuery'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import pageTitles from '@/locales/en/pageTitles'
import BusyButton from '@/ui/components/BusyButton.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useBackendStore } from '@/ui/stores/backend'
import ExportButton from '../components/ExportButton.vue'
import CodeList from '../components/list/CodeList.vue'
import { useCodeSlots } from '../composables/useCodeSlots'
import { usePreload } from '../composables/usePreload'
import { useDiscountCodeStore } from '../stores/discountCodes'

const t = useTranslator(english, pageTitles)
const router = useRouter()
const backend = useBackendStore()
const store = useDiscountCodeStore()
const codeSlots = useCodeSlots()

// The form is the likeliest next page. The delay keeps it from slowing a search that is typed straight away.
usePreload(
  () => Boolean(store.page),
  1200,
  async () => {
    if (backend.mayChangeCodes('create')) await import('./CodeCreateView.vue')
    if (backend.mayChangeCodes('edit')) await import('./CodeEditView.vue')
  },
)
</script>

<template>
  <PageHeader class="list-header" :title="t('list.title')">
    <component :is="codeSlots.listAction" v-if="codeSlots.listAction" />
    <ExportButton :target="{ filter: filterOf(store.query) }" />
    <BusyButton v-if="backend.mayChangeCodes('create')" @click="router.push({ name: 'discount-desk:new-code' })"
      ><Plus />{{ t('list.new') }}</BusyButton
    >
  </PageHeader>
  <CodeList />
</template>

<style scoped>
/* Without their icons, the three buttons fit on one line. */
@media (max-width: 600px) {
  div.list-header {
    gap: var(--space-2);
    margin-block: calc(-1 * var(--space-2)) var(--space-3);
  }

  .list-header :deep(.lucide:not(.spinner)) {
    display: none;
  }
}
</style>
