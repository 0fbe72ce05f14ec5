import type { PageRoute } from '../types'

/** Its path is below wherever the list of codes is mounted. */
export const importRoute: PageRoute = {
  path: 'import',
  name: 'discount-desk:import',
  meta: { codeAction: 'create' },
  component: () => import('./views/ImportView.vue'),
}
