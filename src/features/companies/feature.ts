import { Building2 } from '@lucide/vue'
import type { Feature } from '../types'

export const companiesFeature: Feature = {
  routes: [
    { path: '/companies', meta: { isFullOnly: true }, component: () => import('./views/CompanyListView.vue') },
    {
      // Two steps, because `/companies/import` is the page of a company with that id.
      path: '/companies/discounts/import',
      meta: { isFullOnly: true, permission: 'change_codes' },
      component: () => import('./views/DiscountImportView.vue'),
    },
    {
      path: '/companies/:id',
      name: 'company',
      meta: { isFullOnly: true },
      component: () => import('./views/CompanyDetailView.vue'),
      props: true,
    },
  ],
  navigation: [{ group: 'billing', to: '/companies', label: 'shell.companies', icon: Building2 }],
}
