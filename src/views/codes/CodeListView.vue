<script setup lang="ts">
import { Plus, Upload } from '@lucide/vue'
import { useRouter } from 'vue-router'
import ExportButton from '@/components/codes/ExportButton.vue'
import CodeList from '@/components/codes/list/CodeList.vue'
import BusyButton from '@/components/ui/BusyButton.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { filterOf } from '@/domain/codes/listQuery'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useBackendStore } from '@/stores/shared/backend'

const t = useTranslator(english)
const router = useRouter()
const backend = useBackendStore()
const store = useDiscountCodeStore()
</script>

<template>
  <PageHeader class="list-header" :title="t('list.title')">
    <BusyButton v-if="backend.can('change_codes')" type="default" @click="router.push({ name: 'import' })"
      ><Upload />{{ t('list.import') }}</BusyButton
    >
    <ExportButton :target="{ filter: filterOf(store.query) }" />
    <BusyButton v-if="backend.can('change_codes')" @click="router.push({ name: 'new-code' })"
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
