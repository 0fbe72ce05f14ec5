import type { Feature } from '../types'
import ImportButton from './components/ImportButton.vue'

export const importFeature: Feature = {
  routes: [
    {
      path: '/discount-codes/import',
      name: 'import',
      meta: { permission: 'change_codes' },
      component: () => import('./views/ImportView.vue'),
    },
  ],
  codeSlots: { listAction: ImportButton },
}
