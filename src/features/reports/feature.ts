import { ChartColumn } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../types'

export const reportsFeature: Feature = {
  routes: [{ path: '/reports', meta: { isFullOnly: true }, component: () => import('./views/ReportView.vue') }],
  navigation: [{ group: 'review', to: '/reports', label: 'shell.reports', icon: ChartColumn }],
  codeSlots: {
    listOverview: defineAsyncComponent(() => import('./components/OverviewFigures.vue')),
    usageFigures: defineAsyncComponent(() => import('./components/UsageCard.vue')),
  },
}
