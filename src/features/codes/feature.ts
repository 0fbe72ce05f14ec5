import { Tags } from '@lucide/vue'
import type { Feature } from '../types'
import CodeListView from './views/CodeListView.vue'

export const codesFeature: Feature = {
  routes: [
    // The list is where admins land, so it ships in the first load. Every other screen loads when it is opened.
    { path: '/discount-codes', name: 'codes', component: CodeListView },
    {
      path: '/discount-codes/new',
      name: 'new-code',
      meta: { permission: 'change_codes' },
      component: () => import('./views/CodeCreateView.vue'),
    },
    {
      path: '/discount-codes/:id/edit',
      name: 'edit-code',
      meta: { permission: 'change_codes' },
      component: () => import('./views/CodeEditView.vue'),
      props: true,
    },
    { path: '/discount-codes/:id', component: () => import('./views/CodeDetailView.vue'), props: true },
  ],
  navigation: [{ group: 'discounts', to: '/discount-codes', label: 'shell.codes', icon: Tags }],
}
