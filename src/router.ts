import { createRouter, createWebHistory, type Router, type RouterHistory, type RouteRecordRaw } from 'vue-router'
import { useScreenFailureStore } from './stores/screenFailure'
import CodeListView from './views/CodeListView.vue'

const routes: RouteRecordRaw[] = [
  { path: '/', redirect: { name: 'codes' } },
  // The list is where admins land, so it ships in the first load. Every other screen loads when it is opened.
  { path: '/discount-codes', name: 'codes', component: CodeListView },
  { path: '/discount-codes/new', name: 'new-code', component: () => import('./views/CodeCreateView.vue') },
  {
    path: '/discount-codes/:id/edit',
    name: 'edit-code',
    component: () => import('./views/CodeEditView.vue'),
    props: true,
  },
  { path: '/:rest(.*)*', component: () => import('./views/NotFoundView.vue') },
]

export function createPanelRouter(history: RouterHistory = createWebHistory(import.meta.env.BASE_URL)): Router {
  const router = createRouter({
    history,
    routes,
    scrollBehavior(to, from, saved) {
      const staysPut = from.matched.length === 0 || (to.path === from.path && to.query.page === from.query.page)
      return saved ?? (!staysPut && { top: 0 })
    },
  })
  router.onError((error, to) => useScreenFailureStore().report(error, router.resolve(to).href))
  return router
}
