import { History } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../types'

export const activityFeature: Feature = {
  routes: [{ path: '/activity', meta: { isFullOnly: true }, component: () => import('./views/ActivityView.vue') }],
  navigation: [{ group: 'review', to: '/activity', label: 'shell.activity', icon: History }],
  codeSlots: { history: defineAsyncComponent(() => import('./components/ActivityFeed.vue')) },
}
