import { defineAsyncComponent } from 'vue'
import type { Feature } from '../types'

export const bulkSlots: Feature['codeSlots'] = {
  selectionBar: defineAsyncComponent(() => import('./components/BulkBar.vue')),
}

export const bulkFeature: Feature = { codeSlots: bulkSlots }
