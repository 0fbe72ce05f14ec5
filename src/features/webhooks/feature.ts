import { Webhook } from '@lucide/vue'
import type { RouteMeta } from 'vue-router'
import type { Feature } from '../types'

const ADMINS: RouteMeta = { isFullOnly: true, permission: 'manage_access' }

export const webhooksFeature: Feature = {
  routes: [
    { path: '/webhooks', meta: ADMINS, component: () => import('./views/WebhookListView.vue') },
    { path: '/webhooks/:id', meta: ADMINS, component: () => import('./views/WebhookDetailView.vue'), props: true },
  ],
  navigation: [{ group: 'access', to: '/webhooks', label: 'shell.webhooks', icon: Webhook }],
}
