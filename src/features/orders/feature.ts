import { ReceiptText } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../types'

export const ordersFeature: Feature = {
  routes: [
    { path: '/orders', meta: { isFullOnly: true }, component: () => import('./views/OrderListView.vue') },
    {
      path: '/orders/:id',
      meta: { isFullOnly: true },
      component: () => import('./views/OrderDetailView.vue'),
      props: true,
    },
  ],
  navigation: [{ group: 'billing', to: '/orders', label: 'shell.orders', icon: ReceiptText }],
  codeSlots: { usageTables: defineAsyncComponent(() => import('./components/codePage/CodeUsageTables.vue')) },
}
