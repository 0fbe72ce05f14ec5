import type { PageRoute } from '../types'

const idProp: PageRoute['props'] = ({ params }) => ({ id: params.codeId })

/**
 * The ticket's pages, with paths below wherever the list is mounted. The caller supplies the list's view, because the
 * standalone app has it in its first load, and a host app fetches it when it is opened.
 */
export const codeRoutes = <View>(listView: View): (PageRoute<View> | PageRoute)[] => [
  { path: '', name: 'discount-desk:codes', component: listView },
  {
    path: 'new',
    name: 'discount-desk:new-code',
    meta: { codeAction: 'create' },
    component: () => import('./views/CodeCreateView.vue'),
  },
  {
    path: ':codeId/edit',
    name: 'discount-desk:edit-code',
    meta: { codeAction: 'edit' },
    component: () => import('./views/CodeEditView.vue'),
    props: idProp,
  },
  { path: ':codeId', name: 'discount-desk:code', component: () => import('./views/CodeDetailView.vue'), props: idProp },
]
