import {
  createRouter,
  createWebHistory,
  type RouteLocationRaw,
  type Router,
  type RouterHistory,
  type RouteRecordRaw,
} from 'vue-router'
import { useBackendStore } from '@/ui/stores/backend'
import { featureRoutes } from './features'
import { useScreenFailureStore } from './screenFailure'

const routes: RouteRecordRaw[] = [
  { path: '/', redirect: { name: 'discount-desk:codes' } },
  ...featureRoutes,
  { path: '/:rest(.*)*', component: () => import('@/ui/components/NotFoundView.vue') },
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
  const signInFor = (next: string): RouteLocationRaw => ({
    name: 'sign-in',
    query: next === '/discount-codes' ? {} : { next },
  })

  router.beforeEach(async (to, from) => {
    const backend = useBackendStore()
    if (from.matched.length === 0) await backend.detect()
    return backend.isSignedOut && !to.meta.isPublic ? signInFor(to.fullPath) : true
  })
  router.onError((error, to) => useScreenFailureStore().report(error, router.resolve(to).href))
  return router
}
