import { Tags } from '@lucide/vue'
import type { Feature } from '../types'
import { codeRoutes } from './routes'
import CodeListView from './views/CodeListView.vue'

export const codesFeature: Feature = {
  // The list is where admins land, so it ships in the first load. Every other screen loads when it is opened.
  routes: [{ path: '/discount-codes', children: codeRoutes(CodeListView) }],
  navigation: [{ group: 'discounts', to: '/discount-codes', label: 'shell.codes', icon: Tags }],
}
