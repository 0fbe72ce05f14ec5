import { Layers } from '@lucide/vue'
import type { Feature } from '../types'

export const batchesFeature: Feature = {
  routes: [
    { path: '/batches', meta: { isFullOnly: true }, component: () => import('./views/BatchListView.vue') },
    {
      path: '/batches/new',
      meta: { isFullOnly: true, permission: 'change_codes' },
      component: () => import('./views/BatchCreateView.vue'),
    },
  ],
  navigation: [{ group: 'discounts', to: '/batches', label: 'shell.batches', icon: Layers }],
}
