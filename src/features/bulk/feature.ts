import { defineAsyncComponent } from 'vue'
import type { Feature } from '../types'

export const bulkFeature: Feature = {
  codeSlots: { selectionBar: defineAsyncComponent(() => import('./components/BulkBar.vue')) },
}
