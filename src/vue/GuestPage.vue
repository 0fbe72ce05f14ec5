<script setup lang="ts">
import { getCurrentInstance, onActivated, onDeactivated, ref, useTemplateRef, watch } from 'vue'
import { bulkSlots } from '@/features/bulk/feature'
import { provideCodeSlots } from '@/features/codes'
import { importSlots } from '@/features/import/feature'
import { loadLocale } from '@/i18n'
import type { Locale } from '@/i18n/format'
import type { CodeAction } from '@/options'
import DeskRoot from '@/ui/components/DeskRoot.vue'
import NotFoundView from '@/ui/components/NotFoundView.vue'
import { useBackendStore } from '@/ui/stores/backend'
import { checkHostApp } from './hostApp'
import { mountToasts } from './mountToasts'
import { useStartOfPage } from './useStartOfPage'

// Around each of our pages in a host app. It does there what the standalone app's shell does.
const props = defineProps<{ routeName: string; action?: CodeAction; language: Locale }>()

const app = getCurrentInstance()?.appContext.app
if (app) {
  checkHostApp(app)
  mountToasts(app)
}

const backend = useBackendStore()
provideCodeSlots({ ...bulkSlots, ...importSlots })
watch(
  () => props.language,
  (language) => loadLocale(language).catch(console.error),
  { immediate: true },
)

// While <keep-alive> hides the page, its content is unmounted. That closes its dialogs and stops its shortcuts and
// polling, and it comes back with fresh data. The URL and the stored draft hold all that is worth keeping.
const isShown = ref(true)
onActivated(() => (isShown.value = true))
onDeactivated(() => (isShown.value = false))

const root = useTemplateRef('root')
useStartOfPage(props.routeName, () => root.value?.$el)
</script>

<template>
  <DeskRoot ref="root" tabindex="-1" data-discount-desk-page>
    <template v-if="isShown">
      <slot v-if="!action || backend.mayChangeCodes(action)" />
      <NotFoundView v-else is-forbidden />
    </template>
  </DeskRoot>
</template>
